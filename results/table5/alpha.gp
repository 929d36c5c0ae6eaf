# gnuplot alpha.gp writes alpha.svg, alpha.pdf and alpha.png.
$curve1 << END
5e-05 61
0.0001 64
0.0005 100
0.001 117
0.005 173
0.01 210
0.05 360
0.1 473
END
$curve2 << END
5e-05 60
0.0001 64
0.0005 98
0.001 109
0.005 133
0.01 143
0.05 166
0.1 175
END
$curve3 << END
5e-05 90
0.0001 85
0.0005 66
0.001 66
0.005 121
0.01 164
0.05 348
0.1 467
END
$curve4 << END
5e-05 320
0.0001 307
0.0005 208
0.001 192
0.005 173
0.01 166
0.05 170
0.1 176
END
$curve5 << END
5e-05 0.354137498
0.0001 0.275384321
0.0005 0.420030664
0.001 0.567339103
0.005 0.820948176
0.01 0.916164724
0.05 1.37543651
0.1 1.59903254
END
$curve6 << END
5e-05 0.358669086
0.0001 0.334619739
0.0005 0.442213425
0.001 0.498300087
0.005 0.68463605
0.01 0.757187755
0.05 0.917568362
0.1 0.961593497
END
$curve7 << END
5e-05 4.50538176
0.0001 4.2301514
0.0005 1.54259368
0.001 0.674646233
0.005 0.441898816
0.01 0.52486346
0.05 0.929227596
0.1 1.48890148
END
$curve8 << END
5e-05 2.15275252
0.0001 1.64407581
0.0005 0.749215335
0.001 0.782089596
0.005 0.844458493
0.01 1.00917105
0.05 0.92656471
0.1 1.01232754
END
$curve9 << END
5e-05 13.9062955
0.0001 8.90457103
0.0005 2.48645336
0.001 2.05790878
0.005 2.12231266
0.01 2.1711735
0.05 2.11378776
0.1 2.13961585
END
$curve10 << END
5e-05 13.9756689
0.0001 8.72942517
0.0005 2.25047583
0.001 2.16747608
0.005 2.12521561
0.01 2.1555759
0.05 2.09333041
0.1 2.1107153
END
$curve11 << END
5e-05 0.178608996
0.0001 0.169261834
0.0005 0.499826389
0.001 0.679540466
0.005 1.05367436
0.01 1.77972248
0.05 2.12359726
0.1 2.17655987
END
$curve12 << END
5e-05 41.3803687
0.0001 29.8316107
0.0005 12.8892842
0.001 6.86906254
0.005 1.87673546
0.01 1.99633469
0.05 2.07902243
0.1 2.15113204
END

do for [format in 'svg pdf png'] {
reset
if (format eq 'svg') {
set terminal svg size 1080,300 dynamic font 'Helvetica,12' background 'white' rounded; marker = 0.62; lift = 0.4; bold = 'Helvetica Bold,12'
}
if (format eq 'pdf') {
set terminal pdfcairo size 11.250in,3.125in font 'Helvetica,9' fontscale 0.75 linewidth 1.5 dashlength 2.5 rounded; marker = 0.62; lift = 0.15; bold = 'Helvetica Bold,9'
}
if (format eq 'png') {
set terminal pngcairo size 1620,450 font 'Helvetica,9' fontscale 1.5 linewidth 1.5 dashlength 1.5 rounded; marker = 1.4; lift = 0.15; bold = 'Helvetica Bold,9'
}
set output 'alpha.'.format
set encoding utf8
unset key
set clip two
set border 3 lc rgb '#333333' lw 1
set tics scale 0.6, 0.3 textcolor rgb '#222222'
set grid xtics ytics back lt 1 lc rgb '#E4E4E4' lw 0.7
set multiplot
unset label; unset arrow; unset object; unset logscale
set lmargin at screen 0.06111; set rmargin at screen 0.31852
set tmargin at screen 0.86000; set bmargin at screen 0.15333
set label 'α' at screen 0.18981, 0.04333 center noenhanced
set label 'Iterations' at screen 0.01019, 0.50667 center noenhanced rotate by 90
set logscale x
set xrange [3.16889759273e-05:0.157783577843]
set xtics ('' 4e-05 1, '' 5e-05 1, '' 6e-05 1, '' 7e-05 1, '' 8e-05 1, '' 9e-05 1, '10^{−4}' 0.0001 0, '' 0.0002 1, '' 0.0003 1, '' 0.0004 1, '' 0.0005 1, '' 0.0006 1, '' 0.0007 1, '' 0.0008 1, '' 0.0009 1, '10^{−3}' 0.001 0, '' 0.002 1, '' 0.003 1, '' 0.004 1, '' 0.005 1, '' 0.006 1, '' 0.007 1, '' 0.008 1, '' 0.009 1, '10^{−2}' 0.01 0, '' 0.02 1, '' 0.03 1, '' 0.04 1, '' 0.05 1, '' 0.06 1, '' 0.07 1, '' 0.08 1, '' 0.09 1, '10^{−1}' 0.1 0) out nomirror enhanced offset 0, lift
set yrange [35.22:497.78]
set ytics ('100' 100 0, '200' 200 0, '300' 300 0, '400' 400 0) out nomirror enhanced offset 0.4, 0
plot $curve1 with lines lc rgb '#0072B2' lw 1.5 dt solid, $curve1 with points lc rgb '#0072B2' lw 1.2 ps 1*marker pt 7, \
     $curve2 with lines lc rgb '#D55E00' lw 1.5 dt solid, $curve2 with points lc rgb '#D55E00' lw 1.2 ps 1*marker pt 5, \
     $curve3 with lines lc rgb '#009E73' lw 1.5 dt solid, $curve3 with points lc rgb '#009E73' lw 1.2 ps 1.2*marker pt 9, \
     $curve4 with lines lc rgb '#CC79A7' lw 1.5 dt solid, $curve4 with points lc rgb '#CC79A7' lw 1.2 ps 1.2*marker pt 13
unset label; unset arrow; unset object; unset logscale
set lmargin at screen 0.39444; set rmargin at screen 0.65185
set tmargin at screen 0.86000; set bmargin at screen 0.15333
set label 'α' at screen 0.52315, 0.04333 center noenhanced
set label 'Seconds' at screen 0.34352, 0.50667 center noenhanced rotate by 90
set logscale x
set xrange [3.16889759273e-05:0.157783577843]
set xtics ('' 4e-05 1, '' 5e-05 1, '' 6e-05 1, '' 7e-05 1, '' 8e-05 1, '' 9e-05 1, '10^{−4}' 0.0001 0, '' 0.0002 1, '' 0.0003 1, '' 0.0004 1, '' 0.0005 1, '' 0.0006 1, '' 0.0007 1, '' 0.0008 1, '' 0.0009 1, '10^{−3}' 0.001 0, '' 0.002 1, '' 0.003 1, '' 0.004 1, '' 0.005 1, '' 0.006 1, '' 0.007 1, '' 0.008 1, '' 0.009 1, '10^{−2}' 0.01 0, '' 0.02 1, '' 0.03 1, '' 0.04 1, '' 0.05 1, '' 0.06 1, '' 0.07 1, '' 0.08 1, '' 0.09 1, '10^{−1}' 0.1 0) out nomirror enhanced offset 0, lift
set logscale y
set yrange [0.232868993921:5.32793772599]
set ytics ('' 0.3 1, '' 0.4 1, '0.5' 0.5 0, '' 0.6 1, '' 0.7 1, '' 0.8 1, '' 0.9 1, '1' 1 0, '2' 2 0, '' 3 1, '' 4 1, '5' 5 0) out nomirror enhanced offset 0.4, 0
plot $curve5 with lines lc rgb '#0072B2' lw 1.5 dt solid, $curve5 with points lc rgb '#0072B2' lw 1.2 ps 1*marker pt 7, \
     $curve6 with lines lc rgb '#D55E00' lw 1.5 dt solid, $curve6 with points lc rgb '#D55E00' lw 1.2 ps 1*marker pt 5, \
     $curve7 with lines lc rgb '#009E73' lw 1.5 dt solid, $curve7 with points lc rgb '#009E73' lw 1.2 ps 1.2*marker pt 9, \
     $curve8 with lines lc rgb '#CC79A7' lw 1.5 dt solid, $curve8 with points lc rgb '#CC79A7' lw 1.2 ps 1.2*marker pt 13
unset label; unset arrow; unset object; unset logscale
set lmargin at screen 0.72778; set rmargin at screen 0.98519
set tmargin at screen 0.86000; set bmargin at screen 0.15333
set label 'α' at screen 0.85648, 0.04333 center noenhanced
set label 'Error' at screen 0.67685, 0.50667 center noenhanced rotate by 90
set logscale x
set xrange [3.16889759273e-05:0.157783577843]
set xtics ('' 4e-05 1, '' 5e-05 1, '' 6e-05 1, '' 7e-05 1, '' 8e-05 1, '' 9e-05 1, '10^{−4}' 0.0001 0, '' 0.0002 1, '' 0.0003 1, '' 0.0004 1, '' 0.0005 1, '' 0.0006 1, '' 0.0007 1, '' 0.0008 1, '' 0.0009 1, '10^{−3}' 0.001 0, '' 0.002 1, '' 0.003 1, '' 0.004 1, '' 0.005 1, '' 0.006 1, '' 0.007 1, '' 0.008 1, '' 0.009 1, '10^{−2}' 0.01 0, '' 0.02 1, '' 0.03 1, '' 0.04 1, '' 0.05 1, '' 0.06 1, '' 0.07 1, '' 0.08 1, '' 0.09 1, '10^{−1}' 0.1 0) out nomirror enhanced offset 0, lift
set logscale y
set yrange [0.121692811375:57.5557177926]
set ytics ('0.2' 0.2 0, '' 0.3 1, '' 0.4 1, '0.5' 0.5 0, '' 0.6 1, '' 0.7 1, '' 0.8 1, '' 0.9 1, '1' 1 0, '2' 2 0, '' 3 1, '' 4 1, '5' 5 0, '' 6 1, '' 7 1, '' 8 1, '' 9 1, '10' 10 0, '20' 20 0, '' 30 1, '' 40 1, '50' 50 0) out nomirror enhanced offset 0.4, 0
plot $curve9 with lines lc rgb '#0072B2' lw 2.5 dt solid, $curve9 with points lc rgb '#0072B2' lw 1.2 ps 1.4*marker pt 7, \
     $curve10 with lines lc rgb '#D55E00' lw 1.5 dt solid, $curve10 with points lc rgb '#D55E00' lw 1.2 ps 1*marker pt 5, \
     $curve11 with lines lc rgb '#009E73' lw 1.5 dt solid, $curve11 with points lc rgb '#009E73' lw 1.2 ps 1.2*marker pt 9, \
     $curve12 with lines lc rgb '#CC79A7' lw 1.5 dt solid, $curve12 with points lc rgb '#CC79A7' lw 1.2 ps 1.2*marker pt 13
unset label; unset arrow; unset object; unset logscale; unset tics; unset border
set xrange [0:1080]; set yrange [300:0]
set lmargin at screen 0; set rmargin at screen 1; set tmargin at screen 1; set bmargin at screen 0
set arrow from 371.6, 16 to 407.6, 16 nohead lc rgb '#0072B2' lw 1.5 dt solid
set label '' at 389.6, 16 point lc rgb '#0072B2' lw 1.2 ps 1*marker pt 7 front
set label 'SS' at 413.6, 16 left noenhanced
set arrow from 460.8, 16 to 496.8, 16 nohead lc rgb '#D55E00' lw 1.5 dt solid
set label '' at 478.8, 16 point lc rgb '#D55E00' lw 1.2 ps 1*marker pt 5 front
set label 'RSS' at 502.8, 16 left noenhanced
set arrow from 550.0, 16 to 586.0, 16 nohead lc rgb '#009E73' lw 1.5 dt solid
set label '' at 568.0, 16 point lc rgb '#009E73' lw 1.2 ps 1.2*marker pt 9 front
set label 'PPSS' at 592.0, 16 left noenhanced
set arrow from 639.2, 16 to 675.2, 16 nohead lc rgb '#CC79A7' lw 1.5 dt solid
set label '' at 657.2, 16 point lc rgb '#CC79A7' lw 1.2 ps 1.2*marker pt 13 front
set label 'Aug' at 681.2, 16 left noenhanced
plot -1
unset multiplot
unset output
}
