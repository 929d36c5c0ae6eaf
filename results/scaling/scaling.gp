# gnuplot scaling.gp writes scaling.svg, scaling.pdf and scaling.png.
$curve1 << END
3072 15
12288 19
49152 29
196608 108
END
$curve2 << END
3072 12
12288 13
49152 13
196608 15
786432 15
END
$curve3 << END
3072 24
12288 27
49152 29
196608 30
786432 33
3145728 37
END
$curve4 << END
3072 0.016004892
12288 0.04190812
49152 0.144059214
196608 2.40923679
END
$curve5 << END
3072 0.013591212
12288 0.039278023
49152 0.167489971
196608 0.817395252
786432 6.92070536
END
$curve6 << END
3072 0.010999649
12288 0.024060007
49152 0.059972968
196608 0.216147811
786432 0.873951584
3145728 4.02378382
END
$curve7 << END
3072 25.391104
12288 40.075264
49152 73.129984
196608 486.711296
END
$curve8 << END
3072 29.728768
12288 44.572672
49152 94.584832
196608 305.717248
786432 949.338112
END
$curve9 << END
3072 26.697728
12288 42.51648
49152 81.05984
196608 241.41824
786432 823.652352
3145728 3014.78707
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
16384 12
55296 13
131072 14
END
$curve12 << END
2048 23
16384 27
55296 30
131072 31
442368 33
1048576 34
END
$curve13 << END
2048 0.009087308
16384 0.03950523
55296 0.111086677
131072 0.283411463
442368 1.29077807
1048576 4.60561715
END
$curve14 << END
2048 0.018358409
16384 0.248015588
55296 1.11515538
131072 4.2524468
END
$curve15 << END
2048 0.011974834
16384 0.04584361
55296 0.12833635
131072 0.265656435
442368 1.25454773
1048576 2.21631657
END
$curve16 << END
2048 25.366528
16384 45.174784
55296 86.79424
131072 162.05824
442368 392.249344
1048576 870.862848
END
$curve17 << END
2048 31.629312
16384 90.390528
55296 307.712
131072 796.700672
END
$curve18 << END
2048 26.251264
16384 55.857152
55296 104.828928
131072 207.208448
442368 524.94336
1048576 1137.92205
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
set yrange [0.00610284501984:10.3051250668]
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
set yrange [19.0441367348:4015.65488323]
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
set yrange [0.00610284501984:10.3051250668]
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
set yrange [19.0441367348:4015.65488323]
set ytics ('20' 20 0, '' 30 1, '' 40 1, '50' 50 0, '' 60 1, '' 70 1, '' 80 1, '' 90 1, '100' 100 0, '200' 200 0, '' 300 1, '' 400 1, '500' 500 0, '' 600 1, '' 700 1, '' 800 1, '' 900 1, '1000' 1000 0, '2000' 2000 0, '' 3000 1, '' 4000 1) out nomirror enhanced offset 0.4, 0
plot $curve16 with lines lc rgb '#222222' lw 1.5 dt solid, $curve16 with points lc rgb '#222222' lw 1.2 ps 1*marker pt 7, \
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
