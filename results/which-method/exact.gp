# gnuplot exact.gp writes exact.svg, exact.pdf and exact.png.
$curve1 << END
12288 2.52709001
49152 2.95098702
196608 2.68817149
END
$curve2 << END
12288 2.27542896
49152 4.41142987
196608 6.10132356
END
$curve3 << END
12288 3.00951432
49152 7.29893209
196608 11.0443694
END
$curve4 << END
12288 5.76736108
49152 8.78514113
196608 11.2171786
END
$curve5 << END
3099 9.45251275
12027 9.74887486
47379 18.9300258
END
$curve6 << END
3099 9.93220394
12027 10.4079865
47379 16.2807272
END
$curve7 << END
3099 13.8261465
12027 21.2999999
END
$curve8 << END
3099 14.0348984
12027 14.3030224
47379 26.5798482
END
$curve9 << END
3099 10.8767767
12027 9.79615316
47379 13.5038209
END
$curve10 << END
5184 1.65749228
20608 1.3177501
82176 1.87512874
END
$curve11 << END
5184 2.8226468
20608 2.50885248
82176 5.20982303
END
$curve12 << END
5184 2.68129032
20608 2.17225597
82176 4.16764027
END
$curve13 << END
5184 4.88994599
20608 5.01358516
82176 5.2399059
END
$curve14 << END
2467 9.92325253
9539 9.22923315
37507 25.3690019
END
$curve15 << END
2467 6.67674341
9539 8.71892221
37507 9.74831874
END
$curve16 << END
2467 5.58855209
9539 6.92489894
37507 10.4275677
END
$curve17 << END
2467 6.41908553
9539 6.55415756
37507 8.31881209
END
$curve18 << END
2467 10.498152
9539 8.75052039
37507 13.5223038
END
$curve19 << END
2467 10.6760612
9539 11.4352355
37507 15.6985844
END
$curve20 << END
2467 17.1271848
9539 18.2189936
37507 35.7495553
END
$curve21 << END
2467 17.0848395
9539 19.8136774
37507 27.5796629
END
$curve22 << END
2467 10.582107
9539 11.6720758
37507 16.7438946
END
$curve23 << END
2467 11.6751836
9539 11.7951232
37507 14.7675388
END
$curve24 << END
2467 18.6912408
9539 27.3632181
37507 34.9936395
END
$curve25 << END
2467 9.24408026
9539 8.88272083
37507 10.5897454
END
$curve26 << END
2467 19.5769084
9539 22.8264909
37507 39.5192291
END
$curve27 << END
2467 57.5303818
END
$curve28 << END
2467 21.6535776
9539 22.1525618
37507 29.3999466
END
$curve29 << END
2467 23.4638022
9539 24.8283486
37507 30.9296713
END
$curve30 << END
2467 34.6444033
9539 65.4000272
END
$curve31 << END
2467 10.4689157
9539 8.08047741
37507 12.5547799
END
$curve32 << END
2678 8.99649664
10303 9.43222712
40403 9.52065423
END
$curve33 << END
2678 7.41839955
10303 6.20128011
40403 12.4775493
END
$curve34 << END
2678 5.48080508
10303 6.28063069
40403 11.5857203
END
$curve35 << END
2678 6.54928081
10303 6.83855227
40403 10.8951391
END
$curve36 << END
2678 9.98010045
10303 9.2885017
40403 15.8375126
END
$curve37 << END
2678 8.55483271
10303 10.3395682
40403 12.5444955
END
$curve38 << END
2678 16.6235986
10303 19.3444465
40403 38.8748011
END
$curve39 << END
2678 15.1652812
10303 24.48362
40403 30.8032906
END
$curve40 << END
2678 9.52068559
10303 13.5580996
40403 17.0846132
END
$curve41 << END
2678 11.5409025
10303 13.3702412
40403 23.0427624
END
$curve42 << END
2678 16.1162894
10303 25.0033608
40403 37.108141
END
$curve43 << END
2678 10.0740329
10303 8.48170106
40403 9.53055714
END
$curve44 << END
2678 16.6520986
10303 18.1240225
40403 33.9133545
END
$curve45 << END
2678 44.9107532
10303 63.1038987
END
$curve46 << END
2678 14.1871692
10303 12.9772341
40403 17.6002538
END
$curve47 << END
2678 14.9373532
10303 16.8320255
40403 26.4362028
END
$curve48 << END
2678 25.1910653
10303 42.4215492
40403 69.993679
END
$curve49 << END
2678 9.38782674
10303 7.98579618
40403 10.6027103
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
set yrange [1.0382920076:88.8325987913]
set ytics ('2' 2 0, '' 3 1, '' 4 1, '5' 5 0, '' 6 1, '' 7 1, '' 8 1, '' 9 1, '10' 10 0, '20' 20 0, '' 30 1, '' 40 1, '50' 50 0, '' 60 1, '' 70 1, '' 80 1) out nomirror enhanced offset 0.4, 0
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
set yrange [1.0382920076:88.8325987913]
set ytics ('2' 2 0, '' 3 1, '' 4 1, '5' 5 0, '' 6 1, '' 7 1, '' 8 1, '' 9 1, '10' 10 0, '20' 20 0, '' 30 1, '' 40 1, '50' 50 0, '' 60 1, '' 70 1, '' 80 1) out nomirror enhanced offset 0.4, 0
plot $curve5 with lines lc rgb '#D55E00' lw 2.5 dt solid, $curve5 with points lc rgb '#D55E00' lw 1.2 ps 1.4*marker pt 5, \
     $curve6 with lines lc rgb '#332288' lw 1.5 dt solid, $curve6 with points lc rgb '#332288' lw 1.2 ps 1*marker pt 3, \
     $curve7 with lines lc rgb '#117733' lw 2.5 dt solid, $curve7 with points lc rgb '#117733' lw 1.2 ps 1.68*marker pt 11, \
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
set yrange [1.0382920076:88.8325987913]
set ytics ('2' 2 0, '' 3 1, '' 4 1, '5' 5 0, '' 6 1, '' 7 1, '' 8 1, '' 9 1, '10' 10 0, '20' 20 0, '' 30 1, '' 40 1, '50' 50 0, '' 60 1, '' 70 1, '' 80 1) out nomirror enhanced offset 0.4, 0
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
set yrange [1.0382920076:88.8325987913]
set ytics ('2' 2 0, '' 3 1, '' 4 1, '5' 5 0, '' 6 1, '' 7 1, '' 8 1, '' 9 1, '10' 10 0, '20' 20 0, '' 30 1, '' 40 1, '50' 50 0, '' 60 1, '' 70 1, '' 80 1) out nomirror enhanced offset 0.4, 0
plot $curve14 with lines lc rgb '#D55E00' lw 2.5 dt solid, $curve14 with points lc rgb '#D55E00' lw 1.2 ps 1.4*marker pt 5, \
     $curve15 with lines lc rgb '#332288' lw 1.5 dt solid, $curve15 with points lc rgb '#332288' lw 1.2 ps 1*marker pt 3, \
     $curve16 with lines lc rgb '#117733' lw 1.5 dt solid, $curve16 with points lc rgb '#117733' lw 1.2 ps 1.2*marker pt 11, \
     $curve17 with lines lc rgb '#AA4499' lw 1.5 dt solid, $curve17 with points lc rgb '#AA4499' lw 1.2 ps 1*marker pt 7, \
     $curve18 with lines lc rgb '#999933' lw 1.5 dt solid, $curve18 with points lc rgb '#999933' lw 1.2 ps 1.2*marker pt 13, \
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
set yrange [1.0382920076:88.8325987913]
set ytics ('2' 2 0, '' 3 1, '' 4 1, '5' 5 0, '' 6 1, '' 7 1, '' 8 1, '' 9 1, '10' 10 0, '20' 20 0, '' 30 1, '' 40 1, '50' 50 0, '' 60 1, '' 70 1, '' 80 1) out nomirror enhanced offset 0.4, 0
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
set yrange [1.0382920076:88.8325987913]
set ytics ('2' 2 0, '' 3 1, '' 4 1, '5' 5 0, '' 6 1, '' 7 1, '' 8 1, '' 9 1, '10' 10 0, '20' 20 0, '' 30 1, '' 40 1, '50' 50 0, '' 60 1, '' 70 1, '' 80 1) out nomirror enhanced offset 0.4, 0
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
set yrange [1.0382920076:88.8325987913]
set ytics ('2' 2 0, '' 3 1, '' 4 1, '5' 5 0, '' 6 1, '' 7 1, '' 8 1, '' 9 1, '10' 10 0, '20' 20 0, '' 30 1, '' 40 1, '50' 50 0, '' 60 1, '' 70 1, '' 80 1) out nomirror enhanced offset 0.4, 0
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
set yrange [1.0382920076:88.8325987913]
set ytics ('2' 2 0, '' 3 1, '' 4 1, '5' 5 0, '' 6 1, '' 7 1, '' 8 1, '' 9 1, '10' 10 0, '20' 20 0, '' 30 1, '' 40 1, '50' 50 0, '' 60 1, '' 70 1, '' 80 1) out nomirror enhanced offset 0.4, 0
plot $curve38 with lines lc rgb '#D55E00' lw 2.5 dt solid, $curve38 with points lc rgb '#D55E00' lw 1.2 ps 1.4*marker pt 5, \
     $curve39 with lines lc rgb '#332288' lw 2.5 dt solid, $curve39 with points lc rgb '#332288' lw 1.2 ps 1.4*marker pt 3, \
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
set yrange [1.0382920076:88.8325987913]
set ytics ('2' 2 0, '' 3 1, '' 4 1, '5' 5 0, '' 6 1, '' 7 1, '' 8 1, '' 9 1, '10' 10 0, '20' 20 0, '' 30 1, '' 40 1, '50' 50 0, '' 60 1, '' 70 1, '' 80 1) out nomirror enhanced offset 0.4, 0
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
