# gnuplot scaling.gp writes scaling.svg, scaling.pdf and scaling.png.
$curve1 << END
3072 17
12288 19
49152 29
196608 108
END
$curve2 << END
3072 12
12288 13
49152 16
196608 17
786432 18
END
$curve3 << END
3072 28
12288 27
49152 29
196608 33
786432 34
3145728 38
END
$curve4 << END
3072 0.01482361
12288 0.036971836
49152 0.158662821
196608 2.33637552
END
$curve5 << END
3072 0.015861974
12288 0.055000788
49152 0.245840224
196608 1.23050066
786432 8.56165613
END
$curve6 << END
3072 0.016237748
12288 0.022610613
49152 0.061578346
196608 0.236749622
786432 0.88397865
3145728 4.33104251
END
$curve7 << END
3072 31.37536
12288 43.401216
49152 82.497536
196608 480.948224
END
$curve8 << END
3072 35.75808
12288 49.307648
49152 111.378432
196608 317.886464
786432 998.088704
END
$curve9 << END
3072 31.9488
12288 43.409408
49152 82.665472
196608 244.355072
786432 870.52288
3145728 3302.13376
END
$curve10 << END
2048 14
16384 15
55296 17
131072 19
442368 20
1048576 22
END
$curve11 << END
2048 9
16384 13
55296 14
131072 14
END
$curve12 << END
2048 25
16384 25
55296 28
131072 31
442368 33
1048576 35
END
$curve13 << END
2048 0.010806316
16384 0.053120417
55296 0.112085909
131072 0.267387726
442368 1.40985877
1048576 3.60103129
END
$curve14 << END
2048 0.019001775
16384 0.282721642
55296 1.27467914
131072 4.79858914
END
$curve15 << END
2048 0.011176681
16384 0.03504665
55296 0.088501072
131072 0.194390417
442368 0.734973365
1048576 1.96433709
END
$curve16 << END
2048 31.113216
16384 48.447488
55296 93.679616
131072 159.678464
442368 390.578176
1048576 883.453952
END
$curve17 << END
2048 37.609472
16384 97.099776
55296 310.960128
131072 798.969856
END
$curve18 << END
2048 30.96576
16384 51.642368
55296 92.295168
131072 191.971328
442368 525.914112
1048576 1238.06515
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
set clip two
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
set yrange [0.00724010485664:12.7788151537]
set ytics ('' 0.008 1, '' 0.009 1, '0.01' 0.01 0, '' 0.02 1, '' 0.03 1, '' 0.04 1, '' 0.05 1, '' 0.06 1, '' 0.07 1, '' 0.08 1, '' 0.09 1, '0.1' 0.1 0, '' 0.2 1, '' 0.3 1, '' 0.4 1, '' 0.5 1, '' 0.6 1, '' 0.7 1, '' 0.8 1, '' 0.9 1, '1' 1 0, '' 2 1, '' 3 1, '' 4 1, '' 5 1, '' 6 1, '' 7 1, '' 8 1, '' 9 1, '10' 10 0) out nomirror enhanced offset 0.4, 0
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
set yrange [23.3995210606:4369.87924818]
set ytics ('' 30 1, '' 40 1, '50' 50 0, '' 60 1, '' 70 1, '' 80 1, '' 90 1, '100' 100 0, '200' 200 0, '' 300 1, '' 400 1, '500' 500 0, '' 600 1, '' 700 1, '' 800 1, '' 900 1, '1000' 1000 0, '2000' 2000 0, '' 3000 1, '' 4000 1) out nomirror enhanced offset 0.4, 0
plot $curve7 with lines lc rgb '#222222' lw 2.5 dt solid, $curve7 with points lc rgb '#222222' lw 1.2 ps 1.4*marker pt 7, \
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
set yrange [0.00724010485664:12.7788151537]
set ytics ('' 0.008 1, '' 0.009 1, '0.01' 0.01 0, '' 0.02 1, '' 0.03 1, '' 0.04 1, '' 0.05 1, '' 0.06 1, '' 0.07 1, '' 0.08 1, '' 0.09 1, '0.1' 0.1 0, '' 0.2 1, '' 0.3 1, '' 0.4 1, '' 0.5 1, '' 0.6 1, '' 0.7 1, '' 0.8 1, '' 0.9 1, '1' 1 0, '' 2 1, '' 3 1, '' 4 1, '' 5 1, '' 6 1, '' 7 1, '' 8 1, '' 9 1, '10' 10 0) out nomirror enhanced offset 0.4, 0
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
set yrange [23.3995210606:4369.87924818]
set ytics ('' 30 1, '' 40 1, '50' 50 0, '' 60 1, '' 70 1, '' 80 1, '' 90 1, '100' 100 0, '200' 200 0, '' 300 1, '' 400 1, '500' 500 0, '' 600 1, '' 700 1, '' 800 1, '' 900 1, '1000' 1000 0, '2000' 2000 0, '' 3000 1, '' 4000 1) out nomirror enhanced offset 0.4, 0
plot $curve16 with lines lc rgb '#222222' lw 2.5 dt solid, $curve16 with points lc rgb '#222222' lw 1.2 ps 1.4*marker pt 7, \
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
