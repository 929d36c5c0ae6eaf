# gnuplot papers-four.gp writes papers-four.svg, papers-four.pdf and papers-four.png.
$curve1 << END
12288 1.74545939
49152 1.41152985
196608 1.34752503
END
$curve2 << END
12288 2.02217147
49152 1.29540723
196608 1.42963299
END
$curve3 << END
12288 2.98057756
49152 1.77985384
196608 1.82299973
END
$curve4 << END
3099 11.0779284
12027 15.6089042
47379 29.2329123
END
$curve5 << END
3099 11.0589965
12027 8.4202457
47379 8.43702957
END
$curve6 << END
3099 86.4815505
END
$curve7 << END
3099 22.0372736
12027 13.7135073
47379 18.5457652
END
$curve8 << END
5184 1.80424498
20608 1.96781546
82176 3.28716247
END
$curve9 << END
5184 1.8696875
20608 1.74960986
82176 2.85793309
END
$curve10 << END
5184 28.0970066
END
$curve11 << END
5184 6.87033314
20608 10.5878787
END
$curve12 << END
2467 6.70726672
9539 3.58691205
37507 3.7674914
END
$curve13 << END
2467 5.92516133
9539 3.22877838
37507 2.37530877
END
$curve14 << END
2467 20.9952955
END
$curve15 << END
2467 6.95202554
9539 5.41159755
37507 3.42116365
END
$curve16 << END
2467 17.3183616
9539 26.129608
37507 48.3629311
END
$curve17 << END
2467 5.43768221
9539 4.7310065
37507 5.08762882
END
$curve18 << END
2467 28.333895
END
$curve19 << END
2467 10.3877053
9539 7.87491362
37507 9.94482075
END
$curve20 << END
2467 22.4539574
9539 39.6886834
37507 56.254831
END
$curve21 << END
2467 18.5784029
9539 33.4465925
37507 49.056533
END
$curve22 << END
2467 39.4291759
9539 65.4912999
END
$curve23 << END
2467 33.5816992
9539 34.3496297
37507 59.1365773
END
$curve24 << END
2678 10.5609608
10303 5.7223233
40403 4.28849004
END
$curve25 << END
2678 8.42342532
10303 3.82362545
40403 3.38792278
END
$curve26 << END
2678 32.9992308
END
$curve27 << END
2678 11.8214167
10303 7.67050218
40403 6.19881885
END
$curve28 << END
2678 15.9164044
10303 9.22404921
40403 15.5936483
END
$curve29 << END
2678 8.78090926
10303 4.97525119
40403 4.69306517
END
$curve30 << END
2678 37.618733
END
$curve31 << END
2678 11.8598865
10303 8.66999806
40403 7.18056506
END
$curve32 << END
2678 23.4371273
10303 29.0058546
40403 43.4166922
END
$curve33 << END
2678 22.2577009
10303 18.1695733
40403 15.2109603
END
$curve34 << END
2678 20.812668
END
$curve35 << END
2678 28.4153219
10303 37.0468712
40403 43.8293787
END

do for [format in 'svg pdf png'] {
reset
if (format eq 'svg') {
set terminal svg size 1080,840 dynamic font 'Helvetica,12' background 'white' rounded; marker = 0.62; lift = 0.4; bold = 'Helvetica Bold,12'
}
if (format eq 'pdf') {
set terminal pdfcairo size 11.250in,8.750in font 'Helvetica,9' fontscale 0.75 linewidth 1.5 dashlength 2.5 rounded; marker = 0.62; lift = 0.15; bold = 'Helvetica Bold,9'
}
if (format eq 'png') {
set terminal pngcairo size 1620,1260 font 'Helvetica,9' fontscale 1.5 linewidth 1.5 dashlength 1.5 rounded; marker = 1.4; lift = 0.15; bold = 'Helvetica Bold,9'
}
set output 'papers-four.'.format
set encoding utf8
unset key
set border 3 lc rgb '#333333' lw 1
set tics scale 0.6, 0.3 textcolor rgb '#222222'
set grid xtics ytics back lt 1 lc rgb '#E4E4E4' lw 0.7
set multiplot
unset label; unset arrow; unset object; unset logscale
set lmargin at screen 0.06111; set rmargin at screen 0.31852
set tmargin at screen 0.93095; set bmargin at screen 0.69762
set label 'Example 1' at screen 0.18981, 0.94762 center noenhanced font bold
set label 'Unknowns' at screen 0.18981, 0.65833 center noenhanced
set label 'µs per unknown' at screen 0.01019, 0.81429 center noenhanced rotate by 90
set logscale x
set xrange [1897.06943703:255674.318785]
set xtics ('' 2000 1, '' 3000 1, '' 4000 1, '' 5000 1, '' 6000 1, '' 7000 1, '' 8000 1, '' 9000 1, '10^{4}' 10000 0, '' 20000 1, '' 30000 1, '' 40000 1, '' 50000 1, '' 60000 1, '' 70000 1, '' 80000 1, '' 90000 1, '10^{5}' 100000 0, '' 200000 1) out nomirror enhanced offset 0, lift
set logscale y
set yrange [1.00678163851:111.274204055]
set ytics ('2' 2 0, '' 3 1, '' 4 1, '5' 5 0, '' 6 1, '' 7 1, '' 8 1, '' 9 1, '10' 10 0, '20' 20 0, '' 30 1, '' 40 1, '50' 50 0, '' 60 1, '' 70 1, '' 80 1, '' 90 1, '100' 100 0) out nomirror enhanced offset 0.4, 0
plot $curve1 with lines lc rgb '#0072B2' lw 1.5 dt solid, $curve1 with points lc rgb '#0072B2' lw 1.2 ps 1*marker pt 7, \
     $curve2 with lines lc rgb '#D55E00' lw 1.5 dt solid, $curve2 with points lc rgb '#D55E00' lw 1.2 ps 1*marker pt 5, \
     $curve3 with lines lc rgb '#CC79A7' lw 1.5 dt solid, $curve3 with points lc rgb '#CC79A7' lw 1.2 ps 1.2*marker pt 13
unset label; unset arrow; unset object; unset logscale
set lmargin at screen 0.39444; set rmargin at screen 0.65185
set tmargin at screen 0.93095; set bmargin at screen 0.69762
set label 'Sinker' at screen 0.52315, 0.94762 center noenhanced font bold
set label 'Unknowns' at screen 0.52315, 0.65833 center noenhanced
set label 'µs per unknown' at screen 0.34352, 0.81429 center noenhanced rotate by 90
set logscale x
set xrange [1897.06943703:255674.318785]
set xtics ('' 2000 1, '' 3000 1, '' 4000 1, '' 5000 1, '' 6000 1, '' 7000 1, '' 8000 1, '' 9000 1, '10^{4}' 10000 0, '' 20000 1, '' 30000 1, '' 40000 1, '' 50000 1, '' 60000 1, '' 70000 1, '' 80000 1, '' 90000 1, '10^{5}' 100000 0, '' 200000 1) out nomirror enhanced offset 0, lift
set logscale y
set yrange [1.00678163851:111.274204055]
set ytics ('2' 2 0, '' 3 1, '' 4 1, '5' 5 0, '' 6 1, '' 7 1, '' 8 1, '' 9 1, '10' 10 0, '20' 20 0, '' 30 1, '' 40 1, '50' 50 0, '' 60 1, '' 70 1, '' 80 1, '' 90 1, '100' 100 0) out nomirror enhanced offset 0.4, 0
plot $curve4 with lines lc rgb '#0072B2' lw 1.5 dt solid, $curve4 with points lc rgb '#0072B2' lw 1.2 ps 1*marker pt 7, \
     $curve5 with lines lc rgb '#D55E00' lw 1.5 dt solid, $curve5 with points lc rgb '#D55E00' lw 1.2 ps 1*marker pt 5, \
     $curve6 with lines lc rgb '#009E73' lw 1.5 dt solid, $curve6 with points lc rgb '#009E73' lw 1.2 ps 1.2*marker pt 9, \
     $curve7 with lines lc rgb '#CC79A7' lw 1.5 dt solid, $curve7 with points lc rgb '#CC79A7' lw 1.2 ps 1.2*marker pt 13
unset label; unset arrow; unset object; unset logscale
set lmargin at screen 0.72778; set rmargin at screen 0.98519
set tmargin at screen 0.93095; set bmargin at screen 0.69762
set label 'Darcy' at screen 0.85648, 0.94762 center noenhanced font bold
set label 'Unknowns' at screen 0.85648, 0.65833 center noenhanced
set label 'µs per unknown' at screen 0.67685, 0.81429 center noenhanced rotate by 90
set logscale x
set xrange [1897.06943703:255674.318785]
set xtics ('' 2000 1, '' 3000 1, '' 4000 1, '' 5000 1, '' 6000 1, '' 7000 1, '' 8000 1, '' 9000 1, '10^{4}' 10000 0, '' 20000 1, '' 30000 1, '' 40000 1, '' 50000 1, '' 60000 1, '' 70000 1, '' 80000 1, '' 90000 1, '10^{5}' 100000 0, '' 200000 1) out nomirror enhanced offset 0, lift
set logscale y
set yrange [1.00678163851:111.274204055]
set ytics ('2' 2 0, '' 3 1, '' 4 1, '5' 5 0, '' 6 1, '' 7 1, '' 8 1, '' 9 1, '10' 10 0, '20' 20 0, '' 30 1, '' 40 1, '50' 50 0, '' 60 1, '' 70 1, '' 80 1, '' 90 1, '100' 100 0) out nomirror enhanced offset 0.4, 0
plot $curve8 with lines lc rgb '#0072B2' lw 1.5 dt solid, $curve8 with points lc rgb '#0072B2' lw 1.2 ps 1*marker pt 7, \
     $curve9 with lines lc rgb '#D55E00' lw 1.5 dt solid, $curve9 with points lc rgb '#D55E00' lw 1.2 ps 1*marker pt 5, \
     $curve10 with lines lc rgb '#009E73' lw 1.5 dt solid, $curve10 with points lc rgb '#009E73' lw 1.2 ps 1.2*marker pt 9, \
     $curve11 with lines lc rgb '#CC79A7' lw 1.5 dt solid, $curve11 with points lc rgb '#CC79A7' lw 1.2 ps 1.2*marker pt 13
unset label; unset arrow; unset object; unset logscale
set lmargin at screen 0.06111; set rmargin at screen 0.31852
set tmargin at screen 0.60952; set bmargin at screen 0.37619
set label 'Cavity, Stokes' at screen 0.18981, 0.62619 center noenhanced font bold
set label 'Unknowns' at screen 0.18981, 0.33690 center noenhanced
set label 'µs per unknown' at screen 0.01019, 0.49286 center noenhanced rotate by 90
set logscale x
set xrange [1897.06943703:255674.318785]
set xtics ('' 2000 1, '' 3000 1, '' 4000 1, '' 5000 1, '' 6000 1, '' 7000 1, '' 8000 1, '' 9000 1, '10^{4}' 10000 0, '' 20000 1, '' 30000 1, '' 40000 1, '' 50000 1, '' 60000 1, '' 70000 1, '' 80000 1, '' 90000 1, '10^{5}' 100000 0, '' 200000 1) out nomirror enhanced offset 0, lift
set logscale y
set yrange [1.00678163851:111.274204055]
set ytics ('2' 2 0, '' 3 1, '' 4 1, '5' 5 0, '' 6 1, '' 7 1, '' 8 1, '' 9 1, '10' 10 0, '20' 20 0, '' 30 1, '' 40 1, '50' 50 0, '' 60 1, '' 70 1, '' 80 1, '' 90 1, '100' 100 0) out nomirror enhanced offset 0.4, 0
plot $curve12 with lines lc rgb '#0072B2' lw 1.5 dt solid, $curve12 with points lc rgb '#0072B2' lw 1.2 ps 1*marker pt 7, \
     $curve13 with lines lc rgb '#D55E00' lw 1.5 dt solid, $curve13 with points lc rgb '#D55E00' lw 1.2 ps 1*marker pt 5, \
     $curve14 with lines lc rgb '#009E73' lw 1.5 dt solid, $curve14 with points lc rgb '#009E73' lw 1.2 ps 1.2*marker pt 9, \
     $curve15 with lines lc rgb '#CC79A7' lw 1.5 dt solid, $curve15 with points lc rgb '#CC79A7' lw 1.2 ps 1.2*marker pt 13
unset label; unset arrow; unset object; unset logscale
set lmargin at screen 0.39444; set rmargin at screen 0.65185
set tmargin at screen 0.60952; set bmargin at screen 0.37619
set label 'Cavity, ν = 0.02' at screen 0.52315, 0.62619 center noenhanced font bold
set label 'Unknowns' at screen 0.52315, 0.33690 center noenhanced
set label 'µs per unknown' at screen 0.34352, 0.49286 center noenhanced rotate by 90
set logscale x
set xrange [1897.06943703:255674.318785]
set xtics ('' 2000 1, '' 3000 1, '' 4000 1, '' 5000 1, '' 6000 1, '' 7000 1, '' 8000 1, '' 9000 1, '10^{4}' 10000 0, '' 20000 1, '' 30000 1, '' 40000 1, '' 50000 1, '' 60000 1, '' 70000 1, '' 80000 1, '' 90000 1, '10^{5}' 100000 0, '' 200000 1) out nomirror enhanced offset 0, lift
set logscale y
set yrange [1.00678163851:111.274204055]
set ytics ('2' 2 0, '' 3 1, '' 4 1, '5' 5 0, '' 6 1, '' 7 1, '' 8 1, '' 9 1, '10' 10 0, '20' 20 0, '' 30 1, '' 40 1, '50' 50 0, '' 60 1, '' 70 1, '' 80 1, '' 90 1, '100' 100 0) out nomirror enhanced offset 0.4, 0
plot $curve16 with lines lc rgb '#0072B2' lw 1.5 dt solid, $curve16 with points lc rgb '#0072B2' lw 1.2 ps 1*marker pt 7, \
     $curve17 with lines lc rgb '#D55E00' lw 1.5 dt solid, $curve17 with points lc rgb '#D55E00' lw 1.2 ps 1*marker pt 5, \
     $curve18 with lines lc rgb '#009E73' lw 1.5 dt solid, $curve18 with points lc rgb '#009E73' lw 1.2 ps 1.2*marker pt 9, \
     $curve19 with lines lc rgb '#CC79A7' lw 1.5 dt solid, $curve19 with points lc rgb '#CC79A7' lw 1.2 ps 1.2*marker pt 13
unset label; unset arrow; unset object; unset logscale
set lmargin at screen 0.72778; set rmargin at screen 0.98519
set tmargin at screen 0.60952; set bmargin at screen 0.37619
set label 'Cavity, ν = 0.002' at screen 0.85648, 0.62619 center noenhanced font bold
set label 'Unknowns' at screen 0.85648, 0.33690 center noenhanced
set label 'µs per unknown' at screen 0.67685, 0.49286 center noenhanced rotate by 90
set logscale x
set xrange [1897.06943703:255674.318785]
set xtics ('' 2000 1, '' 3000 1, '' 4000 1, '' 5000 1, '' 6000 1, '' 7000 1, '' 8000 1, '' 9000 1, '10^{4}' 10000 0, '' 20000 1, '' 30000 1, '' 40000 1, '' 50000 1, '' 60000 1, '' 70000 1, '' 80000 1, '' 90000 1, '10^{5}' 100000 0, '' 200000 1) out nomirror enhanced offset 0, lift
set logscale y
set yrange [1.00678163851:111.274204055]
set ytics ('2' 2 0, '' 3 1, '' 4 1, '5' 5 0, '' 6 1, '' 7 1, '' 8 1, '' 9 1, '10' 10 0, '20' 20 0, '' 30 1, '' 40 1, '50' 50 0, '' 60 1, '' 70 1, '' 80 1, '' 90 1, '100' 100 0) out nomirror enhanced offset 0.4, 0
plot $curve20 with lines lc rgb '#0072B2' lw 1.5 dt solid, $curve20 with points lc rgb '#0072B2' lw 1.2 ps 1*marker pt 7, \
     $curve21 with lines lc rgb '#D55E00' lw 1.5 dt solid, $curve21 with points lc rgb '#D55E00' lw 1.2 ps 1*marker pt 5, \
     $curve22 with lines lc rgb '#009E73' lw 1.5 dt solid, $curve22 with points lc rgb '#009E73' lw 1.2 ps 1.2*marker pt 9, \
     $curve23 with lines lc rgb '#CC79A7' lw 1.5 dt solid, $curve23 with points lc rgb '#CC79A7' lw 1.2 ps 1.2*marker pt 13
unset label; unset arrow; unset object; unset logscale
set lmargin at screen 0.06111; set rmargin at screen 0.31852
set tmargin at screen 0.28810; set bmargin at screen 0.05476
set label 'Step, Stokes' at screen 0.18981, 0.30476 center noenhanced font bold
set label 'Unknowns' at screen 0.18981, 0.01548 center noenhanced
set label 'µs per unknown' at screen 0.01019, 0.17143 center noenhanced rotate by 90
set logscale x
set xrange [1897.06943703:255674.318785]
set xtics ('' 2000 1, '' 3000 1, '' 4000 1, '' 5000 1, '' 6000 1, '' 7000 1, '' 8000 1, '' 9000 1, '10^{4}' 10000 0, '' 20000 1, '' 30000 1, '' 40000 1, '' 50000 1, '' 60000 1, '' 70000 1, '' 80000 1, '' 90000 1, '10^{5}' 100000 0, '' 200000 1) out nomirror enhanced offset 0, lift
set logscale y
set yrange [1.00678163851:111.274204055]
set ytics ('2' 2 0, '' 3 1, '' 4 1, '5' 5 0, '' 6 1, '' 7 1, '' 8 1, '' 9 1, '10' 10 0, '20' 20 0, '' 30 1, '' 40 1, '50' 50 0, '' 60 1, '' 70 1, '' 80 1, '' 90 1, '100' 100 0) out nomirror enhanced offset 0.4, 0
plot $curve24 with lines lc rgb '#0072B2' lw 1.5 dt solid, $curve24 with points lc rgb '#0072B2' lw 1.2 ps 1*marker pt 7, \
     $curve25 with lines lc rgb '#D55E00' lw 1.5 dt solid, $curve25 with points lc rgb '#D55E00' lw 1.2 ps 1*marker pt 5, \
     $curve26 with lines lc rgb '#009E73' lw 1.5 dt solid, $curve26 with points lc rgb '#009E73' lw 1.2 ps 1.2*marker pt 9, \
     $curve27 with lines lc rgb '#CC79A7' lw 1.5 dt solid, $curve27 with points lc rgb '#CC79A7' lw 1.2 ps 1.2*marker pt 13
unset label; unset arrow; unset object; unset logscale
set lmargin at screen 0.39444; set rmargin at screen 0.65185
set tmargin at screen 0.28810; set bmargin at screen 0.05476
set label 'Step, ν = 0.1' at screen 0.52315, 0.30476 center noenhanced font bold
set label 'Unknowns' at screen 0.52315, 0.01548 center noenhanced
set label 'µs per unknown' at screen 0.34352, 0.17143 center noenhanced rotate by 90
set logscale x
set xrange [1897.06943703:255674.318785]
set xtics ('' 2000 1, '' 3000 1, '' 4000 1, '' 5000 1, '' 6000 1, '' 7000 1, '' 8000 1, '' 9000 1, '10^{4}' 10000 0, '' 20000 1, '' 30000 1, '' 40000 1, '' 50000 1, '' 60000 1, '' 70000 1, '' 80000 1, '' 90000 1, '10^{5}' 100000 0, '' 200000 1) out nomirror enhanced offset 0, lift
set logscale y
set yrange [1.00678163851:111.274204055]
set ytics ('2' 2 0, '' 3 1, '' 4 1, '5' 5 0, '' 6 1, '' 7 1, '' 8 1, '' 9 1, '10' 10 0, '20' 20 0, '' 30 1, '' 40 1, '50' 50 0, '' 60 1, '' 70 1, '' 80 1, '' 90 1, '100' 100 0) out nomirror enhanced offset 0.4, 0
plot $curve28 with lines lc rgb '#0072B2' lw 1.5 dt solid, $curve28 with points lc rgb '#0072B2' lw 1.2 ps 1*marker pt 7, \
     $curve29 with lines lc rgb '#D55E00' lw 1.5 dt solid, $curve29 with points lc rgb '#D55E00' lw 1.2 ps 1*marker pt 5, \
     $curve30 with lines lc rgb '#009E73' lw 1.5 dt solid, $curve30 with points lc rgb '#009E73' lw 1.2 ps 1.2*marker pt 9, \
     $curve31 with lines lc rgb '#CC79A7' lw 1.5 dt solid, $curve31 with points lc rgb '#CC79A7' lw 1.2 ps 1.2*marker pt 13
unset label; unset arrow; unset object; unset logscale
set lmargin at screen 0.72778; set rmargin at screen 0.98519
set tmargin at screen 0.28810; set bmargin at screen 0.05476
set label 'Step, ν = 0.01' at screen 0.85648, 0.30476 center noenhanced font bold
set label 'Unknowns' at screen 0.85648, 0.01548 center noenhanced
set label 'µs per unknown' at screen 0.67685, 0.17143 center noenhanced rotate by 90
set logscale x
set xrange [1897.06943703:255674.318785]
set xtics ('' 2000 1, '' 3000 1, '' 4000 1, '' 5000 1, '' 6000 1, '' 7000 1, '' 8000 1, '' 9000 1, '10^{4}' 10000 0, '' 20000 1, '' 30000 1, '' 40000 1, '' 50000 1, '' 60000 1, '' 70000 1, '' 80000 1, '' 90000 1, '10^{5}' 100000 0, '' 200000 1) out nomirror enhanced offset 0, lift
set logscale y
set yrange [1.00678163851:111.274204055]
set ytics ('2' 2 0, '' 3 1, '' 4 1, '5' 5 0, '' 6 1, '' 7 1, '' 8 1, '' 9 1, '10' 10 0, '20' 20 0, '' 30 1, '' 40 1, '50' 50 0, '' 60 1, '' 70 1, '' 80 1, '' 90 1, '100' 100 0) out nomirror enhanced offset 0.4, 0
plot $curve32 with lines lc rgb '#0072B2' lw 1.5 dt solid, $curve32 with points lc rgb '#0072B2' lw 1.2 ps 1*marker pt 7, \
     $curve33 with lines lc rgb '#D55E00' lw 1.5 dt solid, $curve33 with points lc rgb '#D55E00' lw 1.2 ps 1*marker pt 5, \
     $curve34 with lines lc rgb '#009E73' lw 1.5 dt solid, $curve34 with points lc rgb '#009E73' lw 1.2 ps 1.2*marker pt 9, \
     $curve35 with lines lc rgb '#CC79A7' lw 1.5 dt solid, $curve35 with points lc rgb '#CC79A7' lw 1.2 ps 1.2*marker pt 13
unset label; unset arrow; unset object; unset logscale; unset tics; unset border
set xrange [0:1080]; set yrange [840:0]
set lmargin at screen 0; set rmargin at screen 1; set tmargin at screen 1; set bmargin at screen 0
set arrow from 371.6, 16 to 407.6, 16 nohead lc rgb '#0072B2' lw 1.5 dt solid
set label '' at 389.6, 16 point lc rgb '#0072B2' lw 1.2 ps 1*marker pt 7 front
set label 'SS' at 413.6, 16 left noenhanced
set arrow from 460.8, 16 to 496.8, 16 nohead lc rgb '#D55E00' lw 1.5 dt solid
set label '' at 478.8, 16 point lc rgb '#D55E00' lw 1.2 ps 1*marker pt 5 front
set label 'RSS' at 502.8, 16 left noenhanced
set arrow from 550.0, 16 to 586.0, 16 nohead lc rgb '#CC79A7' lw 1.5 dt solid
set label '' at 568.0, 16 point lc rgb '#CC79A7' lw 1.2 ps 1.2*marker pt 13 front
set label 'Aug' at 592.0, 16 left noenhanced
set arrow from 639.2, 16 to 675.2, 16 nohead lc rgb '#009E73' lw 1.5 dt solid
set label '' at 657.2, 16 point lc rgb '#009E73' lw 1.2 ps 1.2*marker pt 9 front
set label 'PPSS' at 681.2, 16 left noenhanced
plot -1
unset multiplot
unset output
}
