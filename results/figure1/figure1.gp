# gnuplot figure1.gp writes figure1.svg, figure1.pdf and figure1.png.
$curve1 << END
0.182036517 0
1.32842113 0
18.7234396 0
47.0992993 0
77.114789 0
94.7860171 0
124.007555 0
124.701001 0
158.975677 0
172.16177 0
188.445661 0
235.912217 0
237.767329 0
267.125267 0
268.430362 0
300.658294 0
314.91893 0
328.416176 0
330.149154 0
357.752767 0
379.043994 0
405.453239 0
427.847808 0
457.146984 0
469.926384 0
504.846697 0
532.665433 0
548.541908 0
561.949737 0
569.246095 0
609.614435 0
639.301964 0
648.213527 0
668.57009 0
670.259139 0
716.224945 0
738.647895 0
744.123578 0
752.928214 0
773.382998 0
781.867361 0
821.021281 0
838.33255 0
843.560728 0
859.533691 0
872.812124 0
874.589787 0
885.403164 0
920.443105 0
934.226705 0
936.144988 0
950.25056 0
963.473137 0
984.811397 0
1011.09566 0
1042.27611 0
1048.80229 0
1063.71571 0
1075.45967 0
1089.8942 0
1106.53792 0
1124.83147 0
1154.01459 0
1183.25121 0
1201.68005 0
1203.42546 0
1218.50413 0
1230.86077 0
1234.56373 0
1245.08178 0
1255.08937 0
1266.03016 0
1295.2094 0
1323.86589 0
1344.54832 0
1358.72662 0
1367.31564 0
1388.11572 0
1423.33731 0
1435.63749 0
1449.38201 0
1464.8145 0
1470.76705 0
1487.58351 0
1528.16356 0
1535.10589 0
1555.99646 0
1564.28201 0
1592.41418 0
1593.82682 0
1634.79449 0
1660.80888 0
1669.11132 0
1699.03981 0
1739.58785 0
1748.07904 0
1760.13034 0
1775.73905 0
1803.84452 0
1839.00961 0
1840.6017 0
1850.86767 0
1880.54176 0
1903.25236 0
1929.58853 0
1950.77922 0
1952.46346 0
1979.95479 0
1993.90018 0
2008.4394 0
2041.4184 0
2070.59723 0
2120.20707 0
2136.93365 0
2138.78523 0
2149.38185 0
2184.43446 0
2213.62959 0
2231.97444 0
2261.14369 0
2290.32516 0
2292.30978 0
END
$curve2 << END
0.645435985 0
0.882348831 0
0.904974686 0
0.911443759 0
0.920182621 0
0.925775497 0
0.929992634 0
0.936504368 0
0.942313005 0
0.948037546 0
0.994687475 0
0.998946104 0
0.999956378 0
END
$curve3 << END
0.475734794 0
0.787348336 0
0.823466056 0
0.836031629 0
0.849821509 0
0.860365249 0
0.863321383 0
0.868571926 0
0.875271455 0
0.880212215 0
0.883634883 0
0.885949517 0
0.88702858 0
0.890059956 0
0.892179727 0
0.894211467 0
0.89839804 0
0.900938428 0
0.902756786 0
0.904048389 0
0.906111925 0
0.909090909 0
1 0
1 0
END
$curve4 << END
0.00366984917 0
0.0149366566 0
0.0222060888 0
0.03068461 0
0.0395546736 0
0.320139217 0
0.651123197 0
0.658809949 0
0.882066933 0
0.882231252 0
0.98895798 0
1.12143752 0
1.24039776 0
1.24801808 0
1.27903061 0
1.3191697 0
1.32592149 0
1.41577255 0
1.42119759 0
1.43147282 0
1.46564928 0
1.47737847 0
1.51396701 0
1.51669631 0
1.53009905 0
1.53857658 0
1.55888705 0
1.57199676 0
1.58748399 0
1.59738993 0
1.60452893 0
1.61456874 0
1.62666173 0
1.64659169 0
1.65020276 0
1.65698381 0
1.66622626 0
1.67906212 0
1.68913638 0
1.69289902 0
1.69997238 0
1.71081206 0
1.72052132 0
1.72517862 0
1.73405489 0
1.74327509 0
1.75184448 0
1.7644594 0
1.7691594 0
1.7780906 0
1.78652374 0
1.79678093 0
1.80432292 0
1.81246182 0
1.82209189 0
1.83126103 0
1.83813867 0
1.84885134 0
1.85567503 0
1.86428911 0
1.87373457 0
1.88152468 0
1.89120221 0
1.89937423 0
1.907912 0
1.91665824 0
1.92537153 0
1.93409983 0
1.94325287 0
END
$curve5 << END
-1.51952602 0
-1.51709682 0
-1.50438309 0
-1.49442503 0
-1.48165284 0
-1.4730488 0
-1.45097176 0
-1.43449866 0
-1.41931027 0
-1.37468589 0
-0.92116019 0
0.623791423 0
0.626572346 0
0.675912611 0
1 0
1 0
END

do for [format in 'svg pdf png'] {
reset
if (format eq 'svg') {
set terminal svg size 1080,540 dynamic font 'Helvetica,12' background 'white' rounded; marker = 0.62; lift = 0.4; bold = 'Helvetica Bold,12'
}
if (format eq 'pdf') {
set terminal pdfcairo size 11.250in,5.625in font 'Helvetica,9' fontscale 0.75 linewidth 1.5 dashlength 2.5 rounded; marker = 0.62; lift = 0.15; bold = 'Helvetica Bold,9'
}
if (format eq 'png') {
set terminal pngcairo size 1620,810 font 'Helvetica,9' fontscale 1.5 linewidth 1.5 dashlength 1.5 rounded; marker = 1.4; lift = 0.15; bold = 'Helvetica Bold,9'
}
set output 'figure1.'.format
set encoding utf8
unset key
set border 3 lc rgb '#333333' lw 1
set tics scale 0.6, 0.3 textcolor rgb '#222222'
set grid xtics ytics back lt 1 lc rgb '#E4E4E4' lw 0.7
set multiplot
unset label; unset arrow; unset object; unset logscale
set lmargin at screen 0.06111; set rmargin at screen 0.31852
set tmargin at screen 0.94815; set bmargin at screen 0.58519
set label 'No prec.' at screen 0.18981, 0.97407 center noenhanced font bold
set label 'Re λ' at screen 0.18981, 0.52407 center noenhanced
set label 'Im λ' at screen 0.01019, 0.76667 center noenhanced rotate by 90
set xrange [-137.345628085:2429.83744449]
set xtics ('0' 0 0, '500' 500 0, '1000' 1000 0, '1500' 1500 0, '2000' 2000 0) out nomirror enhanced offset 0, lift
set yrange [-904.978205441:904.978205441]
set ytics ('−500' -500 0, '0' 0 0, '500' 500 0) out nomirror enhanced offset 0.4, 0
plot $curve1 with points lc rgb '#000000' lw 1.2 ps 1*marker pt 2
unset label; unset arrow; unset object; unset logscale
set lmargin at screen 0.39444; set rmargin at screen 0.65185
set tmargin at screen 0.94815; set bmargin at screen 0.58519
set label 'SS, α = 0.1' at screen 0.52315, 0.97407 center noenhanced font bold
set label 'Re λ' at screen 0.52315, 0.52407 center noenhanced
set label 'Im λ' at screen 0.34352, 0.76667 center noenhanced rotate by 90
set xrange [-0.294285714286:1.29428571429]
set xtics ('0' 0 0, '0.5' 0.5 0, '1' 1 0) out nomirror enhanced offset 0, lift
set yrange [-0.56:0.56]
set ytics ('−0.4' -0.4 0, '−0.2' -0.2 0, '0' 0 0, '0.2' 0.2 0, '0.4' 0.4 0) out nomirror enhanced offset 0.4, 0
set object circle at 0.5, 0 size 0.5 fc rgb '#EAF1F7' fs solid border rgb '#555555' lw 1 behind
plot $curve2 with points lc rgb '#0072B2' lw 1.2 ps 1*marker pt 6
unset label; unset arrow; unset object; unset logscale
set lmargin at screen 0.72778; set rmargin at screen 0.98519
set tmargin at screen 0.94815; set bmargin at screen 0.58519
set label 'RSS, α = 0.2' at screen 0.85648, 0.97407 center noenhanced font bold
set label 'Re λ' at screen 0.85648, 0.52407 center noenhanced
set label 'Im λ' at screen 0.67685, 0.76667 center noenhanced rotate by 90
set xrange [0.444278882154:1.03145591233]
set xtics ('0.5' 0.5 0, '0.6' 0.6 0, '0.7' 0.7 0, '0.8' 0.8 0, '0.9' 0.9 0, '1' 1 0) out nomirror enhanced offset 0, lift
set yrange [-0.206990463875:0.206990463875]
set ytics ('−0.2' -0.2 0, '−0.1' -0.1 0, '0' 0 0, '0.1' 0.1 0, '0.2' 0.2 0) out nomirror enhanced offset 0.4, 0
plot $curve3 with points lc rgb '#D55E00' lw 1.2 ps 1*marker pt 4
unset label; unset arrow; unset object; unset logscale
set lmargin at screen 0.22778; set rmargin at screen 0.48519
set tmargin at screen 0.44815; set bmargin at screen 0.08519
set label 'PPSS, α = 98.5' at screen 0.35648, 0.47407 center noenhanced font bold
set label 'Re λ' at screen 0.35648, 0.02407 center noenhanced
set label 'Im λ' at screen 0.17685, 0.26667 center noenhanced rotate by 90
set xrange [-0.112705132255:2.05962785432]
set xtics ('0' 0 0, '0.5' 0.5 0, '1' 1 0, '1.5' 1.5 0, '2' 2 0) out nomirror enhanced offset 0, lift
set yrange [-0.765786448504:0.765786448504]
set ytics ('−0.5' -0.5 0, '0' 0 0, '0.5' 0.5 0) out nomirror enhanced offset 0.4, 0
plot $curve4 with points lc rgb '#009E73' lw 1.2 ps 1.2*marker pt 8
unset label; unset arrow; unset object; unset logscale
set lmargin at screen 0.56111; set rmargin at screen 0.81852
set tmargin at screen 0.44815; set bmargin at screen 0.08519
set label 'Aug, α = 0.11' at screen 0.68981, 0.47407 center noenhanced font bold
set label 'Re λ' at screen 0.68981, 0.02407 center noenhanced
set label 'Im λ' at screen 0.51019, 0.26667 center noenhanced rotate by 90
set xrange [-1.67069758145:1.15117156121]
set xtics ('−1.5' -1.5 0, '−1' -1 0, '−0.5' -0.5 0, '0' 0 0, '0.5' 0.5 0, '1' 1 0) out nomirror enhanced offset 0, lift
set yrange [-0.994759625833:0.994759625833]
set ytics ('−0.5' -0.5 0, '0' 0 0, '0.5' 0.5 0) out nomirror enhanced offset 0.4, 0
plot $curve5 with points lc rgb '#CC79A7' lw 1.2 ps 1.2*marker pt 12
unset multiplot
unset output
}
