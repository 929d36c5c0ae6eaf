# gnuplot exact.gp writes exact.svg, exact.pdf and exact.png.
$curve1 << END
12288 2.99837451
49152 3.33800651
196608 3.04389394
END
$curve2 << END
12288 3.16860946
49152 4.38262673
196608 4.3515736
END
$curve3 << END
12288 2.90988281
49152 6.43663552
196608 8.84901657
END
$curve4 << END
12288 7.56597681
49152 9.65111564
196608 10.3132997
END
$curve5 << END
3099 11.0589965
12027 12.0373852
47379 23.7064556
END
$curve6 << END
3099 13.0730552
12027 11.6934227
47379 13.939951
END
$curve7 << END
3099 17.1988032
12027 24.9042375
47379 44.6500346
END
$curve8 << END
3099 17.1651359
12027 21.1260155
47379 27.8889038
END
$curve9 << END
3099 17.503989
12027 14.2842817
47379 14.1517844
END
$curve10 << END
5184 1.8696875
20608 1.74960986
82176 2.85793309
END
$curve11 << END
5184 2.92626505
20608 2.20016785
82176 4.04831843
END
$curve12 << END
5184 3.31339043
20608 1.89199418
82176 3.69825016
END
$curve13 << END
5184 6.83874228
20608 5.0776317
82176 6.64625848
END
$curve14 << END
2467 11.4979765
9539 8.82136796
37507 26.5606122
END
$curve15 << END
2467 6.25513093
9539 9.19687452
37507 6.59266364
END
$curve16 << END
2467 5.80252777
9539 6.80068068
37507 7.70190404
END
$curve17 << END
2467 5.41052533
9539 5.41927634
37507 6.24525457
END
$curve18 << END
2467 9.66094974
9539 8.54128263
37507 12.3555004
END
$curve19 << END
2467 10.1047799
9539 10.7380446
37507 12.9634397
END
$curve20 << END
2467 17.4250105
9539 27.5766632
37507 43.7160803
END
$curve21 << END
2467 12.3944147
9539 14.8080638
37507 18.7593504
END
$curve22 << END
2467 11.0756214
9539 11.1637354
37507 14.5961984
END
$curve23 << END
2467 9.23072315
9539 8.72308439
37507 13.368237
END
$curve24 << END
2467 18.9755432
9539 22.061284
37507 28.0251453
END
$curve25 << END
2467 10.266985
9539 10.569843
37507 11.3304085
END
$curve26 << END
2467 18.5784029
9539 33.4465925
37507 49.056533
END
$curve27 << END
2467 43.7929822
END
$curve28 << END
2467 19.1052748
9539 15.7470178
37507 23.1135475
END
$curve29 << END
2467 24.032666
9539 21.4359405
37507 24.4596308
END
$curve30 << END
2467 33.1748533
9539 44.7649544
37507 72.8859226
END
$curve31 << END
2467 14.4213429
9539 16.6793446
37507 20.0939052
END
$curve32 << END
2678 13.2179492
10303 9.92843337
40403 12.629384
END
$curve33 << END
2678 8.6250239
10303 5.77387373
40403 16.2928982
END
$curve34 << END
2678 6.70066617
10303 5.2185281
40403 12.6059501
END
$curve35 << END
2678 6.22661576
10303 6.34865292
40403 12.6109997
END
$curve36 << END
2678 13.8468898
10303 11.2398672
40403 16.0879184
END
$curve37 << END
2678 13.1833323
10303 14.4199388
40403 21.2292172
END
$curve38 << END
2678 22.2311385
10303 21.7804116
40403 35.5427679
END
$curve39 << END
2678 12.9109515
10303 17.2163704
40403 21.1999763
END
$curve40 << END
2678 8.85607692
10303 11.2435887
40403 16.4271605
END
$curve41 << END
2678 10.9496759
10303 12.5197288
40403 21.039535
END
$curve42 << END
2678 19.4357995
10303 24.915968
40403 32.6622434
END
$curve43 << END
2678 14.2227767
10303 13.9042276
40403 13.4554722
END
$curve44 << END
2678 22.2577009
10303 25.6060315
40403 42.438089
END
$curve45 << END
2678 35.1568152
10303 58.8905303
END
$curve46 << END
2678 11.8604518
10303 14.2165743
40403 15.7593508
END
$curve47 << END
2678 15.9625284
10303 17.9059865
40403 21.7704049
END
$curve48 << END
2678 26.9697435
10303 37.265802
40403 46.0804553
END
$curve49 << END
2678 14.6807707
10303 11.7478154
40403 10.4862029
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
set output 'exact.'.format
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
set yrange [1.39881110452:91.1645099165]
set ytics ('2' 2 0, '' 3 1, '' 4 1, '5' 5 0, '' 6 1, '' 7 1, '' 8 1, '' 9 1, '10' 10 0, '20' 20 0, '' 30 1, '' 40 1, '50' 50 0, '' 60 1, '' 70 1, '' 80 1, '' 90 1) out nomirror enhanced offset 0.4, 0
plot $curve1 with lines lc rgb '#D55E00' lw 1.5 dt solid, $curve1 with points lc rgb '#D55E00' lw 1.2 ps 1*marker pt 5, \
     $curve2 with lines lc rgb '#332288' lw 1.5 dt solid, $curve2 with points lc rgb '#332288' lw 1.2 ps 1*marker pt 3, \
     $curve3 with lines lc rgb '#117733' lw 1.5 dt solid, $curve3 with points lc rgb '#117733' lw 1.2 ps 1.2*marker pt 11, \
     $curve4 with lines lc rgb '#777777' lw 1.5 dt solid, $curve4 with points lc rgb '#777777' lw 1.2 ps 1*marker pt 1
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
set yrange [1.39881110452:91.1645099165]
set ytics ('2' 2 0, '' 3 1, '' 4 1, '5' 5 0, '' 6 1, '' 7 1, '' 8 1, '' 9 1, '10' 10 0, '20' 20 0, '' 30 1, '' 40 1, '50' 50 0, '' 60 1, '' 70 1, '' 80 1, '' 90 1) out nomirror enhanced offset 0.4, 0
plot $curve5 with lines lc rgb '#D55E00' lw 1.5 dt solid, $curve5 with points lc rgb '#D55E00' lw 1.2 ps 1*marker pt 5, \
     $curve6 with lines lc rgb '#332288' lw 1.5 dt solid, $curve6 with points lc rgb '#332288' lw 1.2 ps 1*marker pt 3, \
     $curve7 with lines lc rgb '#117733' lw 1.5 dt solid, $curve7 with points lc rgb '#117733' lw 1.2 ps 1.2*marker pt 11, \
     $curve8 with lines lc rgb '#999933' lw 1.5 dt solid, $curve8 with points lc rgb '#999933' lw 1.2 ps 1.2*marker pt 13, \
     $curve9 with lines lc rgb '#777777' lw 1.5 dt solid, $curve9 with points lc rgb '#777777' lw 1.2 ps 1*marker pt 1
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
set yrange [1.39881110452:91.1645099165]
set ytics ('2' 2 0, '' 3 1, '' 4 1, '5' 5 0, '' 6 1, '' 7 1, '' 8 1, '' 9 1, '10' 10 0, '20' 20 0, '' 30 1, '' 40 1, '50' 50 0, '' 60 1, '' 70 1, '' 80 1, '' 90 1) out nomirror enhanced offset 0.4, 0
plot $curve10 with lines lc rgb '#D55E00' lw 1.5 dt solid, $curve10 with points lc rgb '#D55E00' lw 1.2 ps 1*marker pt 5, \
     $curve11 with lines lc rgb '#332288' lw 1.5 dt solid, $curve11 with points lc rgb '#332288' lw 1.2 ps 1*marker pt 3, \
     $curve12 with lines lc rgb '#117733' lw 1.5 dt solid, $curve12 with points lc rgb '#117733' lw 1.2 ps 1.2*marker pt 11, \
     $curve13 with lines lc rgb '#777777' lw 1.5 dt solid, $curve13 with points lc rgb '#777777' lw 1.2 ps 1*marker pt 1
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
set yrange [1.39881110452:91.1645099165]
set ytics ('2' 2 0, '' 3 1, '' 4 1, '5' 5 0, '' 6 1, '' 7 1, '' 8 1, '' 9 1, '10' 10 0, '20' 20 0, '' 30 1, '' 40 1, '50' 50 0, '' 60 1, '' 70 1, '' 80 1, '' 90 1) out nomirror enhanced offset 0.4, 0
plot $curve14 with lines lc rgb '#D55E00' lw 1.5 dt solid, $curve14 with points lc rgb '#D55E00' lw 1.2 ps 1*marker pt 5, \
     $curve15 with lines lc rgb '#332288' lw 1.5 dt solid, $curve15 with points lc rgb '#332288' lw 1.2 ps 1*marker pt 3, \
     $curve16 with lines lc rgb '#117733' lw 1.5 dt solid, $curve16 with points lc rgb '#117733' lw 1.2 ps 1.2*marker pt 11, \
     $curve17 with lines lc rgb '#AA4499' lw 1.5 dt solid, $curve17 with points lc rgb '#AA4499' lw 1.2 ps 1*marker pt 7, \
     $curve18 with lines lc rgb '#999933' lw 3.5 dt solid, $curve18 with points lc rgb '#999933' lw 1.2 ps 1.8*marker pt 13, \
     $curve19 with lines lc rgb '#777777' lw 1.5 dt solid, $curve19 with points lc rgb '#777777' lw 1.2 ps 1*marker pt 1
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
set yrange [1.39881110452:91.1645099165]
set ytics ('2' 2 0, '' 3 1, '' 4 1, '5' 5 0, '' 6 1, '' 7 1, '' 8 1, '' 9 1, '10' 10 0, '20' 20 0, '' 30 1, '' 40 1, '50' 50 0, '' 60 1, '' 70 1, '' 80 1, '' 90 1) out nomirror enhanced offset 0.4, 0
plot $curve20 with lines lc rgb '#D55E00' lw 1.5 dt solid, $curve20 with points lc rgb '#D55E00' lw 1.2 ps 1*marker pt 5, \
     $curve21 with lines lc rgb '#332288' lw 1.5 dt solid, $curve21 with points lc rgb '#332288' lw 1.2 ps 1*marker pt 3, \
     $curve22 with lines lc rgb '#117733' lw 1.5 dt solid, $curve22 with points lc rgb '#117733' lw 1.2 ps 1.2*marker pt 11, \
     $curve23 with lines lc rgb '#AA4499' lw 1.5 dt solid, $curve23 with points lc rgb '#AA4499' lw 1.2 ps 1*marker pt 7, \
     $curve24 with lines lc rgb '#999933' lw 1.5 dt solid, $curve24 with points lc rgb '#999933' lw 1.2 ps 1.2*marker pt 13, \
     $curve25 with lines lc rgb '#777777' lw 1.5 dt solid, $curve25 with points lc rgb '#777777' lw 1.2 ps 1*marker pt 1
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
set yrange [1.39881110452:91.1645099165]
set ytics ('2' 2 0, '' 3 1, '' 4 1, '5' 5 0, '' 6 1, '' 7 1, '' 8 1, '' 9 1, '10' 10 0, '20' 20 0, '' 30 1, '' 40 1, '50' 50 0, '' 60 1, '' 70 1, '' 80 1, '' 90 1) out nomirror enhanced offset 0.4, 0
plot $curve26 with lines lc rgb '#D55E00' lw 1.5 dt solid, $curve26 with points lc rgb '#D55E00' lw 1.2 ps 1*marker pt 5, \
     $curve27 with lines lc rgb '#332288' lw 1.5 dt solid, $curve27 with points lc rgb '#332288' lw 1.2 ps 1*marker pt 3, \
     $curve28 with lines lc rgb '#117733' lw 1.5 dt solid, $curve28 with points lc rgb '#117733' lw 1.2 ps 1.2*marker pt 11, \
     $curve29 with lines lc rgb '#AA4499' lw 1.5 dt solid, $curve29 with points lc rgb '#AA4499' lw 1.2 ps 1*marker pt 7, \
     $curve30 with lines lc rgb '#999933' lw 1.5 dt solid, $curve30 with points lc rgb '#999933' lw 1.2 ps 1.2*marker pt 13, \
     $curve31 with lines lc rgb '#777777' lw 1.5 dt solid, $curve31 with points lc rgb '#777777' lw 1.2 ps 1*marker pt 1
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
set yrange [1.39881110452:91.1645099165]
set ytics ('2' 2 0, '' 3 1, '' 4 1, '5' 5 0, '' 6 1, '' 7 1, '' 8 1, '' 9 1, '10' 10 0, '20' 20 0, '' 30 1, '' 40 1, '50' 50 0, '' 60 1, '' 70 1, '' 80 1, '' 90 1) out nomirror enhanced offset 0.4, 0
plot $curve32 with lines lc rgb '#D55E00' lw 1.5 dt solid, $curve32 with points lc rgb '#D55E00' lw 1.2 ps 1*marker pt 5, \
     $curve33 with lines lc rgb '#332288' lw 1.5 dt solid, $curve33 with points lc rgb '#332288' lw 1.2 ps 1*marker pt 3, \
     $curve34 with lines lc rgb '#117733' lw 1.5 dt solid, $curve34 with points lc rgb '#117733' lw 1.2 ps 1.2*marker pt 11, \
     $curve35 with lines lc rgb '#AA4499' lw 1.5 dt solid, $curve35 with points lc rgb '#AA4499' lw 1.2 ps 1*marker pt 7, \
     $curve36 with lines lc rgb '#999933' lw 1.5 dt solid, $curve36 with points lc rgb '#999933' lw 1.2 ps 1.2*marker pt 13, \
     $curve37 with lines lc rgb '#777777' lw 1.5 dt solid, $curve37 with points lc rgb '#777777' lw 1.2 ps 1*marker pt 1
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
set yrange [1.39881110452:91.1645099165]
set ytics ('2' 2 0, '' 3 1, '' 4 1, '5' 5 0, '' 6 1, '' 7 1, '' 8 1, '' 9 1, '10' 10 0, '20' 20 0, '' 30 1, '' 40 1, '50' 50 0, '' 60 1, '' 70 1, '' 80 1, '' 90 1) out nomirror enhanced offset 0.4, 0
plot $curve38 with lines lc rgb '#D55E00' lw 1.5 dt solid, $curve38 with points lc rgb '#D55E00' lw 1.2 ps 1*marker pt 5, \
     $curve39 with lines lc rgb '#332288' lw 1.5 dt solid, $curve39 with points lc rgb '#332288' lw 1.2 ps 1*marker pt 3, \
     $curve40 with lines lc rgb '#117733' lw 1.5 dt solid, $curve40 with points lc rgb '#117733' lw 1.2 ps 1.2*marker pt 11, \
     $curve41 with lines lc rgb '#AA4499' lw 1.5 dt solid, $curve41 with points lc rgb '#AA4499' lw 1.2 ps 1*marker pt 7, \
     $curve42 with lines lc rgb '#999933' lw 1.5 dt solid, $curve42 with points lc rgb '#999933' lw 1.2 ps 1.2*marker pt 13, \
     $curve43 with lines lc rgb '#777777' lw 1.5 dt solid, $curve43 with points lc rgb '#777777' lw 1.2 ps 1*marker pt 1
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
set yrange [1.39881110452:91.1645099165]
set ytics ('2' 2 0, '' 3 1, '' 4 1, '5' 5 0, '' 6 1, '' 7 1, '' 8 1, '' 9 1, '10' 10 0, '20' 20 0, '' 30 1, '' 40 1, '50' 50 0, '' 60 1, '' 70 1, '' 80 1, '' 90 1) out nomirror enhanced offset 0.4, 0
plot $curve44 with lines lc rgb '#D55E00' lw 1.5 dt solid, $curve44 with points lc rgb '#D55E00' lw 1.2 ps 1*marker pt 5, \
     $curve45 with lines lc rgb '#332288' lw 1.5 dt solid, $curve45 with points lc rgb '#332288' lw 1.2 ps 1*marker pt 3, \
     $curve46 with lines lc rgb '#117733' lw 1.5 dt solid, $curve46 with points lc rgb '#117733' lw 1.2 ps 1.2*marker pt 11, \
     $curve47 with lines lc rgb '#AA4499' lw 1.5 dt solid, $curve47 with points lc rgb '#AA4499' lw 1.2 ps 1*marker pt 7, \
     $curve48 with lines lc rgb '#999933' lw 1.5 dt solid, $curve48 with points lc rgb '#999933' lw 1.2 ps 1.2*marker pt 13, \
     $curve49 with lines lc rgb '#777777' lw 1.5 dt solid, $curve49 with points lc rgb '#777777' lw 1.2 ps 1*marker pt 1
unset label; unset arrow; unset object; unset logscale; unset tics; unset border
set xrange [0:1080]; set yrange [840:0]
set lmargin at screen 0; set rmargin at screen 1; set tmargin at screen 1; set bmargin at screen 0
set arrow from 37.6, 16 to 73.6, 16 nohead lc rgb '#D55E00' lw 1.5 dt solid
set label '' at 55.6, 16 point lc rgb '#D55E00' lw 1.2 ps 1*marker pt 5 front
set label 'RSS' at 79.6, 16 left noenhanced
set arrow from 208.4, 16 to 244.4, 16 nohead lc rgb '#332288' lw 1.5 dt solid
set label '' at 226.4, 16 point lc rgb '#332288' lw 1.2 ps 1*marker pt 3 front
set label 'Block triangular' at 250.4, 16 left noenhanced
set arrow from 379.2, 16 to 415.2, 16 nohead lc rgb '#117733' lw 1.5 dt solid
set label '' at 397.2, 16 point lc rgb '#117733' lw 1.2 ps 1.2*marker pt 11 front
set label 'LSC' at 421.2, 16 left noenhanced
set arrow from 550.0, 16 to 586.0, 16 nohead lc rgb '#777777' lw 1.5 dt solid
set label '' at 568.0, 16 point lc rgb '#777777' lw 1.2 ps 1*marker pt 1 front
set label 'LU' at 592.0, 16 left noenhanced
set arrow from 720.8, 16 to 756.8, 16 nohead lc rgb '#999933' lw 1.5 dt solid
set label '' at 738.8, 16 point lc rgb '#999933' lw 1.2 ps 1.2*marker pt 13 front
set label 'Modified AL' at 762.8, 16 left noenhanced
set arrow from 891.6, 16 to 927.6, 16 nohead lc rgb '#AA4499' lw 1.5 dt solid
set label '' at 909.6, 16 point lc rgb '#AA4499' lw 1.2 ps 1*marker pt 7 front
set label 'PCD' at 933.6, 16 left noenhanced
plot -1
unset multiplot
unset output
}
