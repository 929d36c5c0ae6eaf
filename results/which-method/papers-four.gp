# gnuplot papers-four.gp writes papers-four.svg, papers-four.pdf and papers-four.png.
$curve1 << END
12288 1.3315332
49152 1.14618756
196608 1.06203751
END
$curve2 << END
12288 1.40634619
49152 0.995856974
196608 0.927646383
END
$curve3 << END
12288 1.75748063
49152 1.66807979
196608 1.64523306
END
$curve4 << END
3099 9.97477477
12027 11.0520179
47379 23.7016326
END
$curve5 << END
3099 9.45251275
12027 7.13323755
47379 11.6912775
END
$curve6 << END
3099 32.3453411
END
$curve7 << END
3099 15.7235369
12027 9.63081724
47379 18.6374056
END
$curve8 << END
5184 1.62786709
20608 1.36792561
82176 1.97103995
END
$curve9 << END
5184 1.65749228
20608 1.3177501
82176 1.87512874
END
$curve10 << END
5184 32.7796682
END
$curve11 << END
5184 7.16465548
20608 10.4809986
END
$curve12 << END
2467 8.56112728
9539 4.38098228
37507 3.38181569
END
$curve13 << END
2467 6.52426429
9539 3.13365416
37507 2.39256989
END
$curve14 << END
2467 22.8156157
9539 67.1362653
END
$curve15 << END
2467 9.07132469
9539 3.85614666
37507 3.5357601
END
$curve16 << END
2467 17.4418561
9539 21.7235006
37507 39.9534029
END
$curve17 << END
2467 7.60855695
9539 3.42056746
37507 3.11234236
END
$curve18 << END
2467 27.7537767
END
$curve19 << END
2467 14.8541034
9539 6.00766506
37507 5.01288997
END
$curve20 << END
2467 16.48209
9539 28.445071
37507 36.7358259
END
$curve21 << END
2467 19.5769084
9539 22.8264909
37507 39.5192291
END
$curve22 << END
2467 61.7847041
9539 26.570361
END
$curve23 << END
2467 28.3185034
9539 43.1307271
37507 65.6489132
END
$curve24 << END
2678 9.28045183
10303 4.66872251
40403 3.31196562
END
$curve25 << END
2678 7.78265833
10303 2.99018179
40403 2.44076977
END
$curve26 << END
2678 26.7828443
END
$curve27 << END
2678 11.3509276
10303 4.52312919
40403 4.55339269
END
$curve28 << END
2678 17.7346001
10303 8.42607328
40403 12.8935282
END
$curve29 << END
2678 8.1487696
10303 4.14373949
40403 4.094012
END
$curve30 << END
2678 30.4660892
END
$curve31 << END
2678 14.2259757
10303 5.43280316
40403 6.63419397
END
$curve32 << END
2678 17.2067517
10303 21.7013934
40403 30.502241
END
$curve33 << END
2678 16.6520986
10303 9.31273027
40403 9.57804359
END
$curve34 << END
2678 34.8116094
10303 16.8960675
END
$curve35 << END
2678 26.3058081
10303 36.8253984
40403 57.5722145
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
set clip two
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
set yrange [0.717476980917:86.8023857714]
set ytics ('' 0.8 1, '' 0.9 1, '1' 1 0, '2' 2 0, '' 3 1, '' 4 1, '5' 5 0, '' 6 1, '' 7 1, '' 8 1, '' 9 1, '10' 10 0, '20' 20 0, '' 30 1, '' 40 1, '50' 50 0, '' 60 1, '' 70 1, '' 80 1) out nomirror enhanced offset 0.4, 0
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
set yrange [0.717476980917:86.8023857714]
set ytics ('' 0.8 1, '' 0.9 1, '1' 1 0, '2' 2 0, '' 3 1, '' 4 1, '5' 5 0, '' 6 1, '' 7 1, '' 8 1, '' 9 1, '10' 10 0, '20' 20 0, '' 30 1, '' 40 1, '50' 50 0, '' 60 1, '' 70 1, '' 80 1) out nomirror enhanced offset 0.4, 0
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
set yrange [0.717476980917:86.8023857714]
set ytics ('' 0.8 1, '' 0.9 1, '1' 1 0, '2' 2 0, '' 3 1, '' 4 1, '5' 5 0, '' 6 1, '' 7 1, '' 8 1, '' 9 1, '10' 10 0, '20' 20 0, '' 30 1, '' 40 1, '50' 50 0, '' 60 1, '' 70 1, '' 80 1) out nomirror enhanced offset 0.4, 0
plot $curve8 with lines lc rgb '#0072B2' lw 2.5 dt solid, $curve8 with points lc rgb '#0072B2' lw 1.2 ps 1.4*marker pt 7, \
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
set yrange [0.717476980917:86.8023857714]
set ytics ('' 0.8 1, '' 0.9 1, '1' 1 0, '2' 2 0, '' 3 1, '' 4 1, '5' 5 0, '' 6 1, '' 7 1, '' 8 1, '' 9 1, '10' 10 0, '20' 20 0, '' 30 1, '' 40 1, '50' 50 0, '' 60 1, '' 70 1, '' 80 1) out nomirror enhanced offset 0.4, 0
plot $curve12 with lines lc rgb '#0072B2' lw 2.5 dt solid, $curve12 with points lc rgb '#0072B2' lw 1.2 ps 1.4*marker pt 7, \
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
set yrange [0.717476980917:86.8023857714]
set ytics ('' 0.8 1, '' 0.9 1, '1' 1 0, '2' 2 0, '' 3 1, '' 4 1, '5' 5 0, '' 6 1, '' 7 1, '' 8 1, '' 9 1, '10' 10 0, '20' 20 0, '' 30 1, '' 40 1, '50' 50 0, '' 60 1, '' 70 1, '' 80 1) out nomirror enhanced offset 0.4, 0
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
set yrange [0.717476980917:86.8023857714]
set ytics ('' 0.8 1, '' 0.9 1, '1' 1 0, '2' 2 0, '' 3 1, '' 4 1, '5' 5 0, '' 6 1, '' 7 1, '' 8 1, '' 9 1, '10' 10 0, '20' 20 0, '' 30 1, '' 40 1, '50' 50 0, '' 60 1, '' 70 1, '' 80 1) out nomirror enhanced offset 0.4, 0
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
set yrange [0.717476980917:86.8023857714]
set ytics ('' 0.8 1, '' 0.9 1, '1' 1 0, '2' 2 0, '' 3 1, '' 4 1, '5' 5 0, '' 6 1, '' 7 1, '' 8 1, '' 9 1, '10' 10 0, '20' 20 0, '' 30 1, '' 40 1, '50' 50 0, '' 60 1, '' 70 1, '' 80 1) out nomirror enhanced offset 0.4, 0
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
set yrange [0.717476980917:86.8023857714]
set ytics ('' 0.8 1, '' 0.9 1, '1' 1 0, '2' 2 0, '' 3 1, '' 4 1, '5' 5 0, '' 6 1, '' 7 1, '' 8 1, '' 9 1, '10' 10 0, '20' 20 0, '' 30 1, '' 40 1, '50' 50 0, '' 60 1, '' 70 1, '' 80 1) out nomirror enhanced offset 0.4, 0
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
set yrange [0.717476980917:86.8023857714]
set ytics ('' 0.8 1, '' 0.9 1, '1' 1 0, '2' 2 0, '' 3 1, '' 4 1, '5' 5 0, '' 6 1, '' 7 1, '' 8 1, '' 9 1, '10' 10 0, '20' 20 0, '' 30 1, '' 40 1, '50' 50 0, '' 60 1, '' 70 1, '' 80 1) out nomirror enhanced offset 0.4, 0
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
