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
3072 0.018092938
12288 0.034682763
49152 0.101619497
196608 0.700651075
786432 13.6918803
END
$curve5 << END
3072 0.025547438
12288 0.060531935
49152 0.191282962
196608 0.684902915
786432 5.5874034
END
$curve6 << END
3072 0.021548515
12288 0.037202033
49152 0.069810562
196608 0.237312963
786432 0.582334171
3145728 1.90690178
END
$curve7 << END
3072 17.133568
12288 24.526848
49152 55.902208
196608 263.716864
786432 2766.92173
END
$curve8 << END
3072 21.127168
12288 36.487168
49152 73.367552
196608 238.682112
786432 718.97088
END
$curve9 << END
3072 17.862656
12288 30.797824
49152 56.160256
196608 163.483648
786432 530.468864
3145728 1412.88653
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
2048 0.013121532
16384 0.053553113
55296 0.13925724
131072 0.211216578
442368 0.611959852
1048576 1.66832409
END
$curve14 << END
2048 0.032490033
16384 0.256523914
55296 1.05451117
131072 3.52793289
END
$curve15 << END
2048 0.021441601
16384 0.05994688
55296 0.133735847
131072 0.240903378
442368 0.710188784
1048576 1.3631767
END
$curve16 << END
2048 16.900096
16384 33.882112
55296 53.813248
131072 98.578432
442368 253.784064
1048576 545.079296
END
$curve17 << END
2048 22.605824
16384 78.946304
55296 273.174528
131072 760.44288
END
$curve18 << END
2048 17.559552
16384 47.259648
55296 82.255872
131072 141.709312
442368 344.141824
1048576 753.37728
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
set yrange [0.0121554727781:20.3798195029]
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
set yrange [12.6287064656:3753.92695258]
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
set yrange [0.00938020646497:4.93506027923]
set ytics ('0.01' 0.01 0, '' 0.02 1, '' 0.03 1, '' 0.04 1, '' 0.05 1, '' 0.06 1, '' 0.07 1, '' 0.08 1, '' 0.09 1, '0.1' 0.1 0, '' 0.2 1, '' 0.3 1, '' 0.4 1, '' 0.5 1, '' 0.6 1, '' 0.7 1, '' 0.8 1, '' 0.9 1, '1' 1 0, '' 2 1, '' 3 1, '' 4 1) out nomirror enhanced offset 0.4, 0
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
set yrange [13.4492642306:955.558419716]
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
