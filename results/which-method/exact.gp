# gnuplot exact.gp writes exact.svg, exact.pdf and exact.png.
$curve1 << END
12288 2.71435059
49152 2.46208419
196608 3.00315348
END
$curve2 << END
12288 1.88808569
49152 3.58504795
196608 4.23612174
END
$curve3 << END
12288 2.43243351
49152 5.47288599
196608 8.4695604
END
$curve4 << END
12288 6.31418604
49152 7.1983044
196608 10.5289598
END
$curve5 << END
3099 9.80988383
12027 9.53847011
47379 20.5282948
END
$curve6 << END
3099 8.32123975
12027 8.06580793
47379 12.5886169
END
$curve7 << END
3099 10.8113201
12027 17.8248924
47379 43.0456862
END
$curve8 << END
3099 11.3489716
12027 13.3751385
47379 23.2408998
END
$curve9 << END
3099 10.6272133
12027 18.961445
47379 21.6888353
END
$curve10 << END
5184 1.72920853
20608 1.74404193
82176 3.05965625
END
$curve11 << END
5184 3.5056929
20608 2.03501475
82176 5.11475707
END
$curve12 << END
5184 3.24782388
20608 1.95953528
82176 5.30149832
END
$curve13 << END
5184 7.20427431
20608 5.13460957
82176 5.35930407
END
$curve14 << END
2467 9.96228375
9539 11.9736103
37507 28.1670614
END
$curve15 << END
2467 5.14748723
9539 7.8119696
37507 6.79912299
END
$curve16 << END
2467 4.75383502
9539 8.41816396
37507 7.12259592
END
$curve17 << END
2467 4.67394122
9539 8.77848548
37507 6.51138577
END
$curve18 << END
2467 8.65821646
9539 12.7234881
37507 9.67350135
END
$curve19 << END
2467 12.9403818
9539 19.1998902
37507 25.1991181
END
$curve20 << END
2467 24.5531423
9539 32.3580334
37507 31.4049381
END
$curve21 << END
2467 11.7151731
9539 11.6785793
37507 17.2748601
END
$curve22 << END
2467 8.78205634
9539 9.20323294
37507 10.8605308
END
$curve23 << END
2467 10.9438829
9539 8.06194287
37507 14.518279
END
$curve24 << END
2467 19.0745647
9539 18.4745609
37507 30.0369996
END
$curve25 << END
2467 13.1973855
9539 14.4572192
37507 20.6010476
END
$curve26 << END
2467 17.1059696
9539 25.8569861
37507 35.494885
END
$curve27 << END
2467 29.237589
END
$curve28 << END
2467 19.3273283
9539 13.9381088
37507 17.1621733
END
$curve29 << END
2467 17.1043247
9539 16.7612855
37507 18.3249699
END
$curve30 << END
2467 29.2544106
9539 39.7627407
37507 59.1922429
END
$curve31 << END
2467 12.6115622
9539 14.5752975
37507 18.3800219
END
$curve32 << END
2678 12.1710037
10303 8.54613996
40403 9.2101862
END
$curve33 << END
2678 5.15373264
10303 4.54757663
40403 8.20226025
END
$curve34 << END
2678 4.66878827
10303 4.49446142
40403 7.83906198
END
$curve35 << END
2678 5.02135997
10303 4.55002514
40403 7.84168997
END
$curve36 << END
2678 8.34979238
10303 7.67114413
40403 11.0583126
END
$curve37 << END
2678 10.7295818
10303 11.790302
40403 17.0462192
END
$curve38 << END
2678 15.4705512
10303 18.2135088
40403 24.9677216
END
$curve39 << END
2678 11.0632569
10303 11.1239197
40403 18.1695648
END
$curve40 << END
2678 8.11610642
10303 7.55665816
40403 11.2739435
END
$curve41 << END
2678 9.07134167
10303 9.68165563
40403 18.0605031
END
$curve42 << END
2678 13.8291725
10303 19.8063626
40403 28.5555913
END
$curve43 << END
2678 11.326109
10303 12.905718
40403 19.0165974
END
$curve44 << END
2678 17.357587
10303 22.1717715
40403 50.8161238
END
$curve45 << END
2678 24.4004765
10303 40.8565414
END
$curve46 << END
2678 10.5491796
10303 11.5242978
40403 14.7660757
END
$curve47 << END
2678 10.6306098
10303 12.4323547
40403 17.8172793
END
$curve48 << END
2678 19.4490579
10303 41.0808934
40403 44.1828949
END
$curve49 << END
2678 11.8330818
10303 15.2352519
40403 18.2180999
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
set yrange [1.39888599603:73.169458683]
set ytics ('2' 2 0, '' 3 1, '' 4 1, '5' 5 0, '' 6 1, '' 7 1, '' 8 1, '' 9 1, '10' 10 0, '20' 20 0, '' 30 1, '' 40 1, '50' 50 0, '' 60 1, '' 70 1) out nomirror enhanced offset 0.4, 0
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
set yrange [1.39888599603:73.169458683]
set ytics ('2' 2 0, '' 3 1, '' 4 1, '5' 5 0, '' 6 1, '' 7 1, '' 8 1, '' 9 1, '10' 10 0, '20' 20 0, '' 30 1, '' 40 1, '50' 50 0, '' 60 1, '' 70 1) out nomirror enhanced offset 0.4, 0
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
set yrange [1.39888599603:73.169458683]
set ytics ('2' 2 0, '' 3 1, '' 4 1, '5' 5 0, '' 6 1, '' 7 1, '' 8 1, '' 9 1, '10' 10 0, '20' 20 0, '' 30 1, '' 40 1, '50' 50 0, '' 60 1, '' 70 1) out nomirror enhanced offset 0.4, 0
plot $curve10 with lines lc rgb '#D55E00' lw 1.5 dt solid, $curve10 with points lc rgb '#D55E00' lw 1.2 ps 1*marker pt 5, \
     $curve11 with lines lc rgb '#332288' lw 3.5 dt solid, $curve11 with points lc rgb '#332288' lw 1.2 ps 1.5*marker pt 3, \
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
set yrange [1.39888599603:73.169458683]
set ytics ('2' 2 0, '' 3 1, '' 4 1, '5' 5 0, '' 6 1, '' 7 1, '' 8 1, '' 9 1, '10' 10 0, '20' 20 0, '' 30 1, '' 40 1, '50' 50 0, '' 60 1, '' 70 1) out nomirror enhanced offset 0.4, 0
plot $curve14 with lines lc rgb '#D55E00' lw 1.5 dt solid, $curve14 with points lc rgb '#D55E00' lw 1.2 ps 1*marker pt 5, \
     $curve15 with lines lc rgb '#332288' lw 1.5 dt solid, $curve15 with points lc rgb '#332288' lw 1.2 ps 1*marker pt 3, \
     $curve16 with lines lc rgb '#117733' lw 3.5 dt solid, $curve16 with points lc rgb '#117733' lw 1.2 ps 1.8*marker pt 11, \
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
set yrange [1.39888599603:73.169458683]
set ytics ('2' 2 0, '' 3 1, '' 4 1, '5' 5 0, '' 6 1, '' 7 1, '' 8 1, '' 9 1, '10' 10 0, '20' 20 0, '' 30 1, '' 40 1, '50' 50 0, '' 60 1, '' 70 1) out nomirror enhanced offset 0.4, 0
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
set yrange [1.39888599603:73.169458683]
set ytics ('2' 2 0, '' 3 1, '' 4 1, '5' 5 0, '' 6 1, '' 7 1, '' 8 1, '' 9 1, '10' 10 0, '20' 20 0, '' 30 1, '' 40 1, '50' 50 0, '' 60 1, '' 70 1) out nomirror enhanced offset 0.4, 0
plot $curve26 with lines lc rgb '#D55E00' lw 1.5 dt solid, $curve26 with points lc rgb '#D55E00' lw 1.2 ps 1*marker pt 5, \
     $curve27 with lines lc rgb '#332288' lw 3.5 dt solid, $curve27 with points lc rgb '#332288' lw 1.2 ps 1.5*marker pt 3, \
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
set yrange [1.39888599603:73.169458683]
set ytics ('2' 2 0, '' 3 1, '' 4 1, '5' 5 0, '' 6 1, '' 7 1, '' 8 1, '' 9 1, '10' 10 0, '20' 20 0, '' 30 1, '' 40 1, '50' 50 0, '' 60 1, '' 70 1) out nomirror enhanced offset 0.4, 0
plot $curve32 with lines lc rgb '#D55E00' lw 1.5 dt solid, $curve32 with points lc rgb '#D55E00' lw 1.2 ps 1*marker pt 5, \
     $curve33 with lines lc rgb '#332288' lw 5.5 dt solid, $curve33 with points lc rgb '#332288' lw 1.2 ps 2*marker pt 3, \
     $curve34 with lines lc rgb '#117733' lw 3.5 dt solid, $curve34 with points lc rgb '#117733' lw 1.2 ps 1.8*marker pt 11, \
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
set yrange [1.39888599603:73.169458683]
set ytics ('2' 2 0, '' 3 1, '' 4 1, '5' 5 0, '' 6 1, '' 7 1, '' 8 1, '' 9 1, '10' 10 0, '20' 20 0, '' 30 1, '' 40 1, '50' 50 0, '' 60 1, '' 70 1) out nomirror enhanced offset 0.4, 0
plot $curve38 with lines lc rgb '#D55E00' lw 1.5 dt solid, $curve38 with points lc rgb '#D55E00' lw 1.2 ps 1*marker pt 5, \
     $curve39 with lines lc rgb '#332288' lw 3.5 dt solid, $curve39 with points lc rgb '#332288' lw 1.2 ps 1.5*marker pt 3, \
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
set yrange [1.39888599603:73.169458683]
set ytics ('2' 2 0, '' 3 1, '' 4 1, '5' 5 0, '' 6 1, '' 7 1, '' 8 1, '' 9 1, '10' 10 0, '20' 20 0, '' 30 1, '' 40 1, '50' 50 0, '' 60 1, '' 70 1) out nomirror enhanced offset 0.4, 0
plot $curve44 with lines lc rgb '#D55E00' lw 1.5 dt solid, $curve44 with points lc rgb '#D55E00' lw 1.2 ps 1*marker pt 5, \
     $curve45 with lines lc rgb '#332288' lw 3.5 dt solid, $curve45 with points lc rgb '#332288' lw 1.2 ps 1.5*marker pt 3, \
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
