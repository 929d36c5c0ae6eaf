# gnuplot scaling.gp writes scaling.svg, scaling.pdf and scaling.png.
$curve1 << END
3072 14
12288 18
49152 29
196608 108
END
$curve2 << END
3072 12
12288 13
49152 13
196608 14
786432 15
END
$curve3 << END
3072 25
12288 27
49152 29
196608 33
786432 34
3145728 38
END
$curve4 << END
3072 0.010372744
12288 0.040588708
49152 0.184589793
196608 3.29896404
END
$curve5 << END
3072 0.017896283
12288 0.041690111
49152 0.232561429
196608 1.10157049
786432 9.29044544
END
$curve6 << END
3072 0.011735387
12288 0.02393451
49152 0.07537415
196608 0.324211027
786432 1.57465946
3145728 5.15656987
END
$curve7 << END
3072 26.35776
12288 38.580224
49152 78.893056
196608 476.42624
END
$curve8 << END
3072 31.186944
12288 44.29824
49152 96.74752
196608 305.364992
786432 936.189952
END
$curve9 << END
3072 26.816512
12288 38.662144
49152 76.648448
196608 247.984128
786432 863.195136
3145728 3331.63725
END
$curve10 << END
2048 12
16384 15
55296 17
131072 18
442368 20
1048576 21
END
$curve11 << END
2048 9
16384 12
55296 13
131072 12
END
$curve12 << END
2048 24
16384 25
55296 28
131072 31
442368 33
1048576 35
END
$curve13 << END
2048 0.011784208
16384 0.040676845
55296 0.111688164
131072 0.263894273
442368 1.31655888
1048576 4.65453678
END
$curve14 << END
2048 0.022177731
16384 0.247734963
55296 1.20373976
131072 4.48510449
END
$curve15 << END
2048 0.013259551
16384 0.033838969
55296 0.086535682
131072 0.226908352
442368 0.979298562
1048576 2.33671977
END
$curve16 << END
2048 26.382336
16384 44.056576
55296 88.100864
131072 152.649728
442368 384.63488
1048576 845.991936
END
$curve17 << END
2048 32.632832
16384 90.066944
55296 301.830144
131072 798.55616
END
$curve18 << END
2048 26.021888
16384 46.57152
55296 86.30272
131072 190.0544
442368 522.899456
1048576 1235.27987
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
set xrange [1318.70143676:4885450.76576]
set xtics ('' 2000 1, '' 3000 1, '' 4000 1, '' 5000 1, '' 6000 1, '' 7000 1, '' 8000 1, '' 9000 1, '10^{4}' 10000 0, '' 20000 1, '' 30000 1, '' 40000 1, '' 50000 1, '' 60000 1, '' 70000 1, '' 80000 1, '' 90000 1, '10^{5}' 100000 0, '' 200000 1, '' 300000 1, '' 400000 1, '' 500000 1, '' 600000 1, '' 700000 1, '' 800000 1, '' 900000 1, '10^{6}' 1000000 0, '' 2000000 1, '' 3000000 1, '' 4000000 1) out nomirror enhanced offset 0, lift
set logscale y
set yrange [7.75339008737:125.364516559]
set ytics ('' 8 1, '' 9 1, '10' 10 0, '20' 20 0, '' 30 1, '' 40 1, '50' 50 0, '' 60 1, '' 70 1, '' 80 1, '' 90 1, '100' 100 0) out nomirror enhanced offset 0.4, 0
plot $curve1 with lines lc rgb '#222222' lw 1.5 dt solid, $curve1 with points lc rgb '#222222' lw 1.2 ps 1*marker pt 7, \
     $curve2 with lines lc rgb '#882255' lw 1.5 dt (6,4), $curve2 with points lc rgb '#882255' lw 1.2 ps 1*marker pt 4, \
     $curve3 with lines lc rgb '#999933' lw 1.5 dt (2,3), $curve3 with points lc rgb '#999933' lw 1.2 ps 1.2*marker pt 9
unset label; unset arrow; unset object; unset logscale
set lmargin at screen 0.39444; set rmargin at screen 0.65185
set tmargin at screen 0.89825; set bmargin at screen 0.55439
set label '2D' at screen 0.52315, 0.92281 center noenhanced font bold
set label 'Unknowns' at screen 0.52315, 0.49649 center noenhanced
set label 'Seconds' at screen 0.34352, 0.72632 center noenhanced rotate by 90
set logscale x
set xrange [1318.70143676:4885450.76576]
set xtics ('' 2000 1, '' 3000 1, '' 4000 1, '' 5000 1, '' 6000 1, '' 7000 1, '' 8000 1, '' 9000 1, '10^{4}' 10000 0, '' 20000 1, '' 30000 1, '' 40000 1, '' 50000 1, '' 60000 1, '' 70000 1, '' 80000 1, '' 90000 1, '10^{5}' 100000 0, '' 200000 1, '' 300000 1, '' 400000 1, '' 500000 1, '' 600000 1, '' 700000 1, '' 800000 1, '' 900000 1, '10^{6}' 1000000 0, '' 2000000 1, '' 3000000 1, '' 4000000 1) out nomirror enhanced offset 0, lift
set logscale y
set yrange [0.00689866549087:13.9689933192]
set ytics ('' 0.007 1, '' 0.008 1, '' 0.009 1, '0.01' 0.01 0, '' 0.02 1, '' 0.03 1, '' 0.04 1, '' 0.05 1, '' 0.06 1, '' 0.07 1, '' 0.08 1, '' 0.09 1, '0.1' 0.1 0, '' 0.2 1, '' 0.3 1, '' 0.4 1, '' 0.5 1, '' 0.6 1, '' 0.7 1, '' 0.8 1, '' 0.9 1, '1' 1 0, '' 2 1, '' 3 1, '' 4 1, '' 5 1, '' 6 1, '' 7 1, '' 8 1, '' 9 1, '10' 10 0) out nomirror enhanced offset 0.4, 0
plot $curve4 with lines lc rgb '#222222' lw 1.5 dt solid, $curve4 with points lc rgb '#222222' lw 1.2 ps 1*marker pt 7, \
     $curve5 with lines lc rgb '#882255' lw 1.5 dt (6,4), $curve5 with points lc rgb '#882255' lw 1.2 ps 1*marker pt 4, \
     $curve6 with lines lc rgb '#999933' lw 1.5 dt (2,3), $curve6 with points lc rgb '#999933' lw 1.2 ps 1.2*marker pt 9
unset label; unset arrow; unset object; unset logscale
set lmargin at screen 0.72778; set rmargin at screen 0.98519
set tmargin at screen 0.89825; set bmargin at screen 0.55439
set label '2D' at screen 0.85648, 0.92281 center noenhanced font bold
set label 'Unknowns' at screen 0.85648, 0.49649 center noenhanced
set label 'Memory (MB)' at screen 0.67685, 0.72632 center noenhanced rotate by 90
set logscale x
set xrange [1318.70143676:4885450.76576]
set xtics ('' 2000 1, '' 3000 1, '' 4000 1, '' 5000 1, '' 6000 1, '' 7000 1, '' 8000 1, '' 9000 1, '10^{4}' 10000 0, '' 20000 1, '' 30000 1, '' 40000 1, '' 50000 1, '' 60000 1, '' 70000 1, '' 80000 1, '' 90000 1, '10^{5}' 100000 0, '' 200000 1, '' 300000 1, '' 400000 1, '' 500000 1, '' 600000 1, '' 700000 1, '' 800000 1, '' 900000 1, '10^{6}' 1000000 0, '' 2000000 1, '' 3000000 1, '' 4000000 1) out nomirror enhanced offset 0, lift
set logscale y
set yrange [19.4491071501:4457.55636262]
set ytics ('20' 20 0, '' 30 1, '' 40 1, '50' 50 0, '' 60 1, '' 70 1, '' 80 1, '' 90 1, '100' 100 0, '200' 200 0, '' 300 1, '' 400 1, '500' 500 0, '' 600 1, '' 700 1, '' 800 1, '' 900 1, '1000' 1000 0, '2000' 2000 0, '' 3000 1, '' 4000 1) out nomirror enhanced offset 0.4, 0
plot $curve7 with lines lc rgb '#222222' lw 3.5 dt solid, $curve7 with points lc rgb '#222222' lw 1.2 ps 1.5*marker pt 7, \
     $curve8 with lines lc rgb '#882255' lw 1.5 dt (6,4), $curve8 with points lc rgb '#882255' lw 1.2 ps 1*marker pt 4, \
     $curve9 with lines lc rgb '#999933' lw 1.5 dt (2,3), $curve9 with points lc rgb '#999933' lw 1.2 ps 1.2*marker pt 9
unset label; unset arrow; unset object; unset logscale
set lmargin at screen 0.06111; set rmargin at screen 0.31852
set tmargin at screen 0.42456; set bmargin at screen 0.08070
set label '3D' at screen 0.18981, 0.44912 center noenhanced font bold
set label 'Unknowns' at screen 0.18981, 0.02281 center noenhanced
set label 'Iterations' at screen 0.01019, 0.25263 center noenhanced rotate by 90
set logscale x
set xrange [1318.70143676:4885450.76576]
set xtics ('' 2000 1, '' 3000 1, '' 4000 1, '' 5000 1, '' 6000 1, '' 7000 1, '' 8000 1, '' 9000 1, '10^{4}' 10000 0, '' 20000 1, '' 30000 1, '' 40000 1, '' 50000 1, '' 60000 1, '' 70000 1, '' 80000 1, '' 90000 1, '10^{5}' 100000 0, '' 200000 1, '' 300000 1, '' 400000 1, '' 500000 1, '' 600000 1, '' 700000 1, '' 800000 1, '' 900000 1, '10^{6}' 1000000 0, '' 2000000 1, '' 3000000 1, '' 4000000 1) out nomirror enhanced offset 0, lift
set logscale y
set yrange [7.75339008737:125.364516559]
set ytics ('' 8 1, '' 9 1, '10' 10 0, '20' 20 0, '' 30 1, '' 40 1, '50' 50 0, '' 60 1, '' 70 1, '' 80 1, '' 90 1, '100' 100 0) out nomirror enhanced offset 0.4, 0
plot $curve10 with lines lc rgb '#222222' lw 1.5 dt solid, $curve10 with points lc rgb '#222222' lw 1.2 ps 1*marker pt 7, \
     $curve11 with lines lc rgb '#882255' lw 1.5 dt (6,4), $curve11 with points lc rgb '#882255' lw 1.2 ps 1*marker pt 4, \
     $curve12 with lines lc rgb '#999933' lw 1.5 dt (2,3), $curve12 with points lc rgb '#999933' lw 1.2 ps 1.2*marker pt 9
unset label; unset arrow; unset object; unset logscale
set lmargin at screen 0.39444; set rmargin at screen 0.65185
set tmargin at screen 0.42456; set bmargin at screen 0.08070
set label '3D' at screen 0.52315, 0.44912 center noenhanced font bold
set label 'Unknowns' at screen 0.52315, 0.02281 center noenhanced
set label 'Seconds' at screen 0.34352, 0.25263 center noenhanced rotate by 90
set logscale x
set xrange [1318.70143676:4885450.76576]
set xtics ('' 2000 1, '' 3000 1, '' 4000 1, '' 5000 1, '' 6000 1, '' 7000 1, '' 8000 1, '' 9000 1, '10^{4}' 10000 0, '' 20000 1, '' 30000 1, '' 40000 1, '' 50000 1, '' 60000 1, '' 70000 1, '' 80000 1, '' 90000 1, '10^{5}' 100000 0, '' 200000 1, '' 300000 1, '' 400000 1, '' 500000 1, '' 600000 1, '' 700000 1, '' 800000 1, '' 900000 1, '10^{6}' 1000000 0, '' 2000000 1, '' 3000000 1, '' 4000000 1) out nomirror enhanced offset 0, lift
set logscale y
set yrange [0.00689866549087:13.9689933192]
set ytics ('' 0.007 1, '' 0.008 1, '' 0.009 1, '0.01' 0.01 0, '' 0.02 1, '' 0.03 1, '' 0.04 1, '' 0.05 1, '' 0.06 1, '' 0.07 1, '' 0.08 1, '' 0.09 1, '0.1' 0.1 0, '' 0.2 1, '' 0.3 1, '' 0.4 1, '' 0.5 1, '' 0.6 1, '' 0.7 1, '' 0.8 1, '' 0.9 1, '1' 1 0, '' 2 1, '' 3 1, '' 4 1, '' 5 1, '' 6 1, '' 7 1, '' 8 1, '' 9 1, '10' 10 0) out nomirror enhanced offset 0.4, 0
plot $curve13 with lines lc rgb '#222222' lw 1.5 dt solid, $curve13 with points lc rgb '#222222' lw 1.2 ps 1*marker pt 7, \
     $curve14 with lines lc rgb '#882255' lw 1.5 dt (6,4), $curve14 with points lc rgb '#882255' lw 1.2 ps 1*marker pt 4, \
     $curve15 with lines lc rgb '#999933' lw 1.5 dt (2,3), $curve15 with points lc rgb '#999933' lw 1.2 ps 1.2*marker pt 9
unset label; unset arrow; unset object; unset logscale
set lmargin at screen 0.72778; set rmargin at screen 0.98519
set tmargin at screen 0.42456; set bmargin at screen 0.08070
set label '3D' at screen 0.85648, 0.44912 center noenhanced font bold
set label 'Unknowns' at screen 0.85648, 0.02281 center noenhanced
set label 'Memory (MB)' at screen 0.67685, 0.25263 center noenhanced rotate by 90
set logscale x
set xrange [1318.70143676:4885450.76576]
set xtics ('' 2000 1, '' 3000 1, '' 4000 1, '' 5000 1, '' 6000 1, '' 7000 1, '' 8000 1, '' 9000 1, '10^{4}' 10000 0, '' 20000 1, '' 30000 1, '' 40000 1, '' 50000 1, '' 60000 1, '' 70000 1, '' 80000 1, '' 90000 1, '10^{5}' 100000 0, '' 200000 1, '' 300000 1, '' 400000 1, '' 500000 1, '' 600000 1, '' 700000 1, '' 800000 1, '' 900000 1, '10^{6}' 1000000 0, '' 2000000 1, '' 3000000 1, '' 4000000 1) out nomirror enhanced offset 0, lift
set logscale y
set yrange [19.4491071501:4457.55636262]
set ytics ('20' 20 0, '' 30 1, '' 40 1, '50' 50 0, '' 60 1, '' 70 1, '' 80 1, '' 90 1, '100' 100 0, '200' 200 0, '' 300 1, '' 400 1, '500' 500 0, '' 600 1, '' 700 1, '' 800 1, '' 900 1, '1000' 1000 0, '2000' 2000 0, '' 3000 1, '' 4000 1) out nomirror enhanced offset 0.4, 0
plot $curve16 with lines lc rgb '#222222' lw 3.5 dt solid, $curve16 with points lc rgb '#222222' lw 1.2 ps 1.5*marker pt 7, \
     $curve17 with lines lc rgb '#882255' lw 1.5 dt (6,4), $curve17 with points lc rgb '#882255' lw 1.2 ps 1*marker pt 4, \
     $curve18 with lines lc rgb '#999933' lw 1.5 dt (2,3), $curve18 with points lc rgb '#999933' lw 1.2 ps 1.2*marker pt 9
unset label; unset arrow; unset object; unset logscale; unset tics; unset border
set xrange [0:1080]; set yrange [570:0]
set lmargin at screen 0; set rmargin at screen 1; set tmargin at screen 1; set bmargin at screen 0
set arrow from 365.2, 16 to 401.2, 16 nohead lc rgb '#222222' lw 1.5 dt solid
set label '' at 383.2, 16 point lc rgb '#222222' lw 1.2 ps 1*marker pt 7 front
set label 'CG' at 407.2, 16 left noenhanced
set arrow from 488.4, 16 to 524.4, 16 nohead lc rgb '#882255' lw 1.5 dt (6,4)
set label '' at 506.4, 16 point lc rgb '#882255' lw 1.2 ps 1*marker pt 4 front
set label 'Cholesky' at 530.4, 16 left noenhanced
set arrow from 611.6, 16 to 647.6, 16 nohead lc rgb '#999933' lw 1.5 dt (2,3)
set label '' at 629.6, 16 point lc rgb '#999933' lw 1.2 ps 1.2*marker pt 9 front
set label 'multigrid' at 653.6, 16 left noenhanced
plot -1
unset multiplot
unset output
}
