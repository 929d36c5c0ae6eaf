# gnuplot scaling.gp writes scaling.svg, scaling.pdf and scaling.png.
$curve1 << END
3072 12
12288 13
49152 22
196608 56
786432 192
END
$curve2 << END
3072 7
12288 7
49152 7
196608 7
786432 6
END
$curve3 << END
3072 18
12288 20
49152 20
196608 21
786432 22
3145728 15
END
$curve4 << END
3072 0.015700048
12288 0.038298315
49152 0.1023089
196608 0.720244655
786432 13.988635
END
$curve5 << END
3072 0.02372782
12288 0.06008325
49152 0.182658791
196608 0.824334338
786432 6.14380641
END
$curve6 << END
3072 0.022795133
12288 0.034793374
49152 0.067099504
196608 0.162036092
786432 0.642274448
3145728 1.98795264
END
$curve7 << END
3072 16.9984
12288 26.320896
49152 55.599104
196608 266.031104
786432 2764.75904
END
$curve8 << END
3072 20.992
12288 34.050048
49152 73.78944
196608 245.665792
786432 738.59072
END
$curve9 << END
3072 17.408
12288 33.95584
49152 58.056704
196608 164.409344
786432 512.290816
3145728 1415.71277
END
$curve10 << END
2048 12
16384 13
55296 13
131072 14
442368 15
1048576 15
END
$curve11 << END
2048 7
16384 8
55296 8
131072 9
END
$curve12 << END
2048 18
16384 20
55296 20
131072 22
442368 23
1048576 23
END
$curve13 << END
2048 0.014496744
16384 0.055379834
55296 0.115195665
131072 0.224015387
442368 0.643393861
1048576 1.72217081
END
$curve14 << END
2048 0.033954262
16384 0.267940504
55296 1.08123721
131072 3.75185202
END
$curve15 << END
2048 0.023012035
16384 0.057492181
55296 0.139451101
131072 0.255042319
442368 0.728934879
1048576 1.41507449
END
$curve16 << END
2048 16.535552
16384 27.652096
55296 55.66464
131072 104.341504
442368 252.157952
1048576 544.096256
END
$curve17 << END
2048 22.757376
16384 77.606912
55296 277.327872
131072 759.885824
END
$curve18 << END
2048 17.518592
16384 42.672128
55296 82.51392
131072 144.031744
442368 335.64672
1048576 746.029056
END

do for [format in 'svg pdf png'] {
reset
if (format eq 'svg') {
set terminal svg size 1080,570 dynamic font 'Helvetica,12' background 'white' rounded; marker = 0.62; lift = 0.4; bold = 'Helvetica Bold,12'
}
if (format eq 'pdf') {
set terminal pdfcairo size 11.250in,5.938in font 'Helvetica,9' fontscale 0.75 linewidth 1.5 dashlength 2.5 rounded; marker = 0.62; lift = 0.15; bold = 'Helvetica Bold,9'
}
if (format eq 'png') {
set terminal pngcairo size 1620,855 font 'Helvetica,9' fontscale 1.5 linewidth 1.5 dashlength 1.5 rounded; marker = 1.4; lift = 0.15; bold = 'Helvetica Bold,9'
}
set output 'scaling.'.format
set encoding utf8
unset key
set border 3 lc rgb '#333333' lw 1
set tics scale 0.6, 0.3 textcolor rgb '#222222'
set grid xtics ytics back lt 1 lc rgb '#E4E4E4' lw 0.7
set multiplot
unset label; unset arrow; unset object; unset logscale
set lmargin at screen 0.06111; set rmargin at screen 0.31852
set tmargin at screen 0.89825; set bmargin at screen 0.55439
set label '2D' at screen 0.18981, 0.92281 center noenhanced font bold
set label 'Unknowns' at screen 0.18981, 0.49649 center noenhanced
set label 'Iterations' at screen 0.01019, 0.72632 center noenhanced rotate by 90
set logscale x
set xrange [2026.76415095:4768032.04334]
set xtics ('' 3000 1, '' 4000 1, '' 5000 1, '' 6000 1, '' 7000 1, '' 8000 1, '' 9000 1, '10^{4}' 10000 0, '' 20000 1, '' 30000 1, '' 40000 1, '' 50000 1, '' 60000 1, '' 70000 1, '' 80000 1, '' 90000 1, '10^{5}' 100000 0, '' 200000 1, '' 300000 1, '' 400000 1, '' 500000 1, '' 600000 1, '' 700000 1, '' 800000 1, '' 900000 1, '10^{6}' 1000000 0, '' 2000000 1, '' 3000000 1, '' 4000000 1) out nomirror enhanced offset 0, lift
set logscale y
set yrange [4.87351437814:236.379727362]
set ytics ('5' 5 0, '' 6 1, '' 7 1, '' 8 1, '' 9 1, '10' 10 0, '20' 20 0, '' 30 1, '' 40 1, '50' 50 0, '' 60 1, '' 70 1, '' 80 1, '' 90 1, '100' 100 0, '200' 200 0) out nomirror enhanced offset 0.4, 0
plot $curve1 with lines lc rgb '#D55E00' lw 1.5 dt solid, $curve1 with points lc rgb '#D55E00' lw 1.2 ps 1*marker pt 5, \
     $curve2 with lines lc rgb '#D55E00' lw 1.5 dt (6,4), $curve2 with points lc rgb '#D55E00' lw 1.2 ps 1*marker pt 4, \
     $curve3 with lines lc rgb '#D55E00' lw 1.5 dt (2,3), $curve3 with points lc rgb '#D55E00' lw 1.2 ps 1*marker pt 5
unset label; unset arrow; unset object; unset logscale
set lmargin at screen 0.39444; set rmargin at screen 0.65185
set tmargin at screen 0.89825; set bmargin at screen 0.55439
set label '2D' at screen 0.52315, 0.92281 center noenhanced font bold
set label 'Unknowns' at screen 0.52315, 0.49649 center noenhanced
set label 'Seconds' at screen 0.34352, 0.72632 center noenhanced rotate by 90
set logscale x
set xrange [2026.76415095:4768032.04334]
set xtics ('' 3000 1, '' 4000 1, '' 5000 1, '' 6000 1, '' 7000 1, '' 8000 1, '' 9000 1, '10^{4}' 10000 0, '' 20000 1, '' 30000 1, '' 40000 1, '' 50000 1, '' 60000 1, '' 70000 1, '' 80000 1, '' 90000 1, '10^{5}' 100000 0, '' 200000 1, '' 300000 1, '' 400000 1, '' 500000 1, '' 600000 1, '' 700000 1, '' 800000 1, '' 900000 1, '10^{6}' 1000000 0, '' 2000000 1, '' 3000000 1, '' 4000000 1) out nomirror enhanced offset 0, lift
set logscale y
set yrange [0.0104450017883:21.0265393515]
set ytics ('' 0.02 1, '' 0.03 1, '' 0.04 1, '' 0.05 1, '' 0.06 1, '' 0.07 1, '' 0.08 1, '' 0.09 1, '0.1' 0.1 0, '' 0.2 1, '' 0.3 1, '' 0.4 1, '' 0.5 1, '' 0.6 1, '' 0.7 1, '' 0.8 1, '' 0.9 1, '1' 1 0, '' 2 1, '' 3 1, '' 4 1, '' 5 1, '' 6 1, '' 7 1, '' 8 1, '' 9 1, '10' 10 0, '' 20 1) out nomirror enhanced offset 0.4, 0
plot $curve4 with lines lc rgb '#D55E00' lw 1.5 dt solid, $curve4 with points lc rgb '#D55E00' lw 1.2 ps 1*marker pt 5, \
     $curve5 with lines lc rgb '#D55E00' lw 1.5 dt (6,4), $curve5 with points lc rgb '#D55E00' lw 1.2 ps 1*marker pt 4, \
     $curve6 with lines lc rgb '#D55E00' lw 1.5 dt (2,3), $curve6 with points lc rgb '#D55E00' lw 1.2 ps 1*marker pt 5
unset label; unset arrow; unset object; unset logscale
set lmargin at screen 0.72778; set rmargin at screen 0.98519
set tmargin at screen 0.89825; set bmargin at screen 0.55439
set label '2D' at screen 0.85648, 0.92281 center noenhanced font bold
set label 'Unknowns' at screen 0.85648, 0.49649 center noenhanced
set label 'Memory (MB)' at screen 0.67685, 0.72632 center noenhanced rotate by 90
set logscale x
set xrange [2026.76415095:4768032.04334]
set xtics ('' 3000 1, '' 4000 1, '' 5000 1, '' 6000 1, '' 7000 1, '' 8000 1, '' 9000 1, '10^{4}' 10000 0, '' 20000 1, '' 30000 1, '' 40000 1, '' 50000 1, '' 60000 1, '' 70000 1, '' 80000 1, '' 90000 1, '10^{5}' 100000 0, '' 200000 1, '' 300000 1, '' 400000 1, '' 500000 1, '' 600000 1, '' 700000 1, '' 800000 1, '' 900000 1, '10^{6}' 1000000 0, '' 2000000 1, '' 3000000 1, '' 4000000 1) out nomirror enhanced offset 0, lift
set logscale y
set yrange [12.5237125276:3752.59971531]
set ytics ('20' 20 0, '' 30 1, '' 40 1, '50' 50 0, '' 60 1, '' 70 1, '' 80 1, '' 90 1, '100' 100 0, '200' 200 0, '' 300 1, '' 400 1, '500' 500 0, '' 600 1, '' 700 1, '' 800 1, '' 900 1, '1000' 1000 0, '2000' 2000 0, '' 3000 1) out nomirror enhanced offset 0.4, 0
plot $curve7 with lines lc rgb '#D55E00' lw 1.5 dt solid, $curve7 with points lc rgb '#D55E00' lw 1.2 ps 1*marker pt 5, \
     $curve8 with lines lc rgb '#D55E00' lw 1.5 dt (6,4), $curve8 with points lc rgb '#D55E00' lw 1.2 ps 1*marker pt 4, \
     $curve9 with lines lc rgb '#D55E00' lw 1.5 dt (2,3), $curve9 with points lc rgb '#D55E00' lw 1.2 ps 1*marker pt 5
unset label; unset arrow; unset object; unset logscale
set lmargin at screen 0.06111; set rmargin at screen 0.31852
set tmargin at screen 0.42456; set bmargin at screen 0.08070
set label '3D' at screen 0.18981, 0.44912 center noenhanced font bold
set label 'Unknowns' at screen 0.18981, 0.02281 center noenhanced
set label 'Iterations' at screen 0.01019, 0.25263 center noenhanced rotate by 90
set logscale x
set xrange [1408.55482178:1524600.68632]
set xtics ('' 2000 1, '' 3000 1, '' 4000 1, '' 5000 1, '' 6000 1, '' 7000 1, '' 8000 1, '' 9000 1, '10^{4}' 10000 0, '' 20000 1, '' 30000 1, '' 40000 1, '' 50000 1, '' 60000 1, '' 70000 1, '' 80000 1, '' 90000 1, '10^{5}' 100000 0, '' 200000 1, '' 300000 1, '' 400000 1, '' 500000 1, '' 600000 1, '' 700000 1, '' 800000 1, '' 900000 1, '10^{6}' 1000000 0) out nomirror enhanced offset 0, lift
set logscale y
set yrange [6.51778832896:24.7016306566]
set ytics ('10' 10 0, '15' 15 0, '20' 20 0) out nomirror enhanced offset 0.4, 0
plot $curve10 with lines lc rgb '#D55E00' lw 1.5 dt solid, $curve10 with points lc rgb '#D55E00' lw 1.2 ps 1*marker pt 5, \
     $curve11 with lines lc rgb '#D55E00' lw 1.5 dt (6,4), $curve11 with points lc rgb '#D55E00' lw 1.2 ps 1*marker pt 4, \
     $curve12 with lines lc rgb '#D55E00' lw 1.5 dt (2,3), $curve12 with points lc rgb '#D55E00' lw 1.2 ps 1*marker pt 5
unset label; unset arrow; unset object; unset logscale
set lmargin at screen 0.39444; set rmargin at screen 0.65185
set tmargin at screen 0.42456; set bmargin at screen 0.08070
set label '3D' at screen 0.52315, 0.44912 center noenhanced font bold
set label 'Unknowns' at screen 0.52315, 0.02281 center noenhanced
set label 'Seconds' at screen 0.34352, 0.25263 center noenhanced rotate by 90
set logscale x
set xrange [1408.55482178:1524600.68632]
set xtics ('' 2000 1, '' 3000 1, '' 4000 1, '' 5000 1, '' 6000 1, '' 7000 1, '' 8000 1, '' 9000 1, '10^{4}' 10000 0, '' 20000 1, '' 30000 1, '' 40000 1, '' 50000 1, '' 60000 1, '' 70000 1, '' 80000 1, '' 90000 1, '10^{5}' 100000 0, '' 200000 1, '' 300000 1, '' 400000 1, '' 500000 1, '' 600000 1, '' 700000 1, '' 800000 1, '' 900000 1, '10^{6}' 1000000 0) out nomirror enhanced offset 0, lift
set logscale y
set yrange [0.0103870436296:5.23629631709]
set ytics ('' 0.02 1, '' 0.03 1, '' 0.04 1, '' 0.05 1, '' 0.06 1, '' 0.07 1, '' 0.08 1, '' 0.09 1, '0.1' 0.1 0, '' 0.2 1, '' 0.3 1, '' 0.4 1, '' 0.5 1, '' 0.6 1, '' 0.7 1, '' 0.8 1, '' 0.9 1, '1' 1 0, '' 2 1, '' 3 1, '' 4 1, '' 5 1) out nomirror enhanced offset 0.4, 0
plot $curve13 with lines lc rgb '#D55E00' lw 1.5 dt solid, $curve13 with points lc rgb '#D55E00' lw 1.2 ps 1*marker pt 5, \
     $curve14 with lines lc rgb '#D55E00' lw 1.5 dt (6,4), $curve14 with points lc rgb '#D55E00' lw 1.2 ps 1*marker pt 4, \
     $curve15 with lines lc rgb '#D55E00' lw 1.5 dt (2,3), $curve15 with points lc rgb '#D55E00' lw 1.2 ps 1*marker pt 5
unset label; unset arrow; unset object; unset logscale
set lmargin at screen 0.72778; set rmargin at screen 0.98519
set tmargin at screen 0.42456; set bmargin at screen 0.08070
set label '3D' at screen 0.85648, 0.44912 center noenhanced font bold
set label 'Unknowns' at screen 0.85648, 0.02281 center noenhanced
set label 'Memory (MB)' at screen 0.67685, 0.25263 center noenhanced rotate by 90
set logscale x
set xrange [1408.55482178:1524600.68632]
set xtics ('' 2000 1, '' 3000 1, '' 4000 1, '' 5000 1, '' 6000 1, '' 7000 1, '' 8000 1, '' 9000 1, '10^{4}' 10000 0, '' 20000 1, '' 30000 1, '' 40000 1, '' 50000 1, '' 60000 1, '' 70000 1, '' 80000 1, '' 90000 1, '10^{5}' 100000 0, '' 200000 1, '' 300000 1, '' 400000 1, '' 500000 1, '' 600000 1, '' 700000 1, '' 800000 1, '' 900000 1, '10^{6}' 1000000 0) out nomirror enhanced offset 0, lift
set logscale y
set yrange [13.1425282334:956.066544708]
set ytics ('20' 20 0, '' 30 1, '' 40 1, '50' 50 0, '' 60 1, '' 70 1, '' 80 1, '' 90 1, '100' 100 0, '200' 200 0, '' 300 1, '' 400 1, '500' 500 0, '' 600 1, '' 700 1, '' 800 1, '' 900 1) out nomirror enhanced offset 0.4, 0
plot $curve16 with lines lc rgb '#D55E00' lw 1.5 dt solid, $curve16 with points lc rgb '#D55E00' lw 1.2 ps 1*marker pt 5, \
     $curve17 with lines lc rgb '#D55E00' lw 1.5 dt (6,4), $curve17 with points lc rgb '#D55E00' lw 1.2 ps 1*marker pt 4, \
     $curve18 with lines lc rgb '#D55E00' lw 1.5 dt (2,3), $curve18 with points lc rgb '#D55E00' lw 1.2 ps 1*marker pt 5
unset label; unset arrow; unset object; unset logscale; unset tics; unset border
set xrange [0:1080]; set yrange [570:0]
set lmargin at screen 0; set rmargin at screen 1; set tmargin at screen 1; set bmargin at screen 0
set arrow from 314.2, 16 to 350.2, 16 nohead lc rgb '#D55E00' lw 1.5 dt solid
set label '' at 332.2, 16 point lc rgb '#D55E00' lw 1.2 ps 1*marker pt 5 front
set label 'RSS, CG' at 356.2, 16 left noenhanced
set arrow from 471.4, 16 to 507.4, 16 nohead lc rgb '#D55E00' lw 1.5 dt (6,4)
set label '' at 489.4, 16 point lc rgb '#D55E00' lw 1.2 ps 1*marker pt 4 front
set label 'RSS, Cholesky' at 513.4, 16 left noenhanced
set arrow from 628.6, 16 to 664.6, 16 nohead lc rgb '#D55E00' lw 1.5 dt (2,3)
set label '' at 646.6, 16 point lc rgb '#D55E00' lw 1.2 ps 1*marker pt 5 front
set label 'RSS, multigrid' at 670.6, 16 left noenhanced
plot -1
unset multiplot
unset output
}
