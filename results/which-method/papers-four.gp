# gnuplot papers-four.gp writes papers-four.svg, papers-four.pdf and papers-four.png.
$curve1 << END
12288 1.93664331
49152 1.03097892
196608 1.28083327
END
$curve2 << END
12288 1.75352132
49152 1.30799467
196608 1.20795056
END
$curve3 << END
12288 1.89432878
49152 1.94656842
196608 1.44283336
END
$curve4 << END
3099 11.1606583
12027 12.6866845
47379 22.1797709
END
$curve5 << END
3099 9.80988383
12027 9.53847011
47379 14.0345926
END
$curve6 << END
3099 55.5734798
END
$curve7 << END
3099 14.4819955
12027 17.9926124
47379 22.8712211
END
$curve8 << END
5184 1.87382523
20608 1.47441969
82176 2.0156995
END
$curve9 << END
5184 1.72920853
20608 1.74404193
82176 3.05965625
END
$curve10 << END
5184 19.409076
END
$curve11 << END
5184 6.69037018
20608 6.11869085
82176 33.974778
END
$curve12 << END
2467 7.79319984
9539 4.9453622
37507 4.47617666
END
$curve13 << END
2467 5.32370693
9539 5.70343023
37507 4.15691642
END
$curve14 << END
2467 20.610591
END
$curve15 << END
2467 14.3133587
9539 6.947744
37507 5.58503349
END
$curve16 << END
2467 17.2306214
9539 13.7413225
37507 20.3167987
END
$curve17 << END
2467 8.41120308
9539 6.69761317
37507 5.00448484
END
$curve18 << END
2467 23.2718946
END
$curve19 << END
2467 13.2718541
9539 8.02753947
37507 9.07277977
END
$curve20 << END
2467 17.3149988
9539 25.8044222
37507 31.264398
END
$curve21 << END
2467 17.1059696
9539 25.8569861
37507 35.494885
END
$curve22 << END
2467 24.8395197
9539 47.8798283
END
$curve23 << END
2467 24.311441
9539 36.4017367
37507 56.1818626
END
$curve24 << END
2678 7.94515497
10303 4.3181222
40403 3.37095312
END
$curve25 << END
2678 6.10716841
10303 4.28386412
40403 2.94665139
END
$curve26 << END
2678 22.2327883
END
$curve27 << END
2678 10.8814712
10303 6.65899825
40403 5.49437693
END
$curve28 << END
2678 13.2385063
10303 11.0526322
40403 12.1702469
END
$curve29 << END
2678 7.95740739
10303 5.135066
40403 4.67215058
END
$curve30 << END
2678 27.6324149
END
$curve31 << END
2678 13.7076001
10303 8.33600456
40403 11.3163643
END
$curve32 << END
2678 20.6635724
10303 22.7006276
40403 37.3551674
END
$curve33 << END
2678 17.357587
10303 22.1591516
40403 13.530831
END
$curve34 << END
2678 25.1091046
END
$curve35 << END
2678 21.5511572
10303 28.3858407
40403 44.0271537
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
set yrange [0.811089923055:71.4129402458]
set ytics ('' 0.9 1, '1' 1 0, '2' 2 0, '' 3 1, '' 4 1, '5' 5 0, '' 6 1, '' 7 1, '' 8 1, '' 9 1, '10' 10 0, '20' 20 0, '' 30 1, '' 40 1, '50' 50 0, '' 60 1, '' 70 1) out nomirror enhanced offset 0.4, 0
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
set yrange [0.811089923055:71.4129402458]
set ytics ('' 0.9 1, '1' 1 0, '2' 2 0, '' 3 1, '' 4 1, '5' 5 0, '' 6 1, '' 7 1, '' 8 1, '' 9 1, '10' 10 0, '20' 20 0, '' 30 1, '' 40 1, '50' 50 0, '' 60 1, '' 70 1) out nomirror enhanced offset 0.4, 0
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
set yrange [0.811089923055:71.4129402458]
set ytics ('' 0.9 1, '1' 1 0, '2' 2 0, '' 3 1, '' 4 1, '5' 5 0, '' 6 1, '' 7 1, '' 8 1, '' 9 1, '10' 10 0, '20' 20 0, '' 30 1, '' 40 1, '50' 50 0, '' 60 1, '' 70 1) out nomirror enhanced offset 0.4, 0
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
set yrange [0.811089923055:71.4129402458]
set ytics ('' 0.9 1, '1' 1 0, '2' 2 0, '' 3 1, '' 4 1, '5' 5 0, '' 6 1, '' 7 1, '' 8 1, '' 9 1, '10' 10 0, '20' 20 0, '' 30 1, '' 40 1, '50' 50 0, '' 60 1, '' 70 1) out nomirror enhanced offset 0.4, 0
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
set yrange [0.811089923055:71.4129402458]
set ytics ('' 0.9 1, '1' 1 0, '2' 2 0, '' 3 1, '' 4 1, '5' 5 0, '' 6 1, '' 7 1, '' 8 1, '' 9 1, '10' 10 0, '20' 20 0, '' 30 1, '' 40 1, '50' 50 0, '' 60 1, '' 70 1) out nomirror enhanced offset 0.4, 0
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
set yrange [0.811089923055:71.4129402458]
set ytics ('' 0.9 1, '1' 1 0, '2' 2 0, '' 3 1, '' 4 1, '5' 5 0, '' 6 1, '' 7 1, '' 8 1, '' 9 1, '10' 10 0, '20' 20 0, '' 30 1, '' 40 1, '50' 50 0, '' 60 1, '' 70 1) out nomirror enhanced offset 0.4, 0
plot $curve20 with lines lc rgb '#0072B2' lw 3.5 dt solid, $curve20 with points lc rgb '#0072B2' lw 1.2 ps 1.5*marker pt 7, \
     $curve21 with lines lc rgb '#D55E00' lw 1.5 dt solid, $curve21 with points lc rgb '#D55E00' lw 1.2 ps 1*marker pt 5, \
     $curve22 with lines lc rgb '#009E73' lw 3.5 dt solid, $curve22 with points lc rgb '#009E73' lw 1.2 ps 1.8*marker pt 9, \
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
set yrange [0.811089923055:71.4129402458]
set ytics ('' 0.9 1, '1' 1 0, '2' 2 0, '' 3 1, '' 4 1, '5' 5 0, '' 6 1, '' 7 1, '' 8 1, '' 9 1, '10' 10 0, '20' 20 0, '' 30 1, '' 40 1, '50' 50 0, '' 60 1, '' 70 1) out nomirror enhanced offset 0.4, 0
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
set yrange [0.811089923055:71.4129402458]
set ytics ('' 0.9 1, '1' 1 0, '2' 2 0, '' 3 1, '' 4 1, '5' 5 0, '' 6 1, '' 7 1, '' 8 1, '' 9 1, '10' 10 0, '20' 20 0, '' 30 1, '' 40 1, '50' 50 0, '' 60 1, '' 70 1) out nomirror enhanced offset 0.4, 0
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
set yrange [0.811089923055:71.4129402458]
set ytics ('' 0.9 1, '1' 1 0, '2' 2 0, '' 3 1, '' 4 1, '5' 5 0, '' 6 1, '' 7 1, '' 8 1, '' 9 1, '10' 10 0, '20' 20 0, '' 30 1, '' 40 1, '50' 50 0, '' 60 1, '' 70 1) out nomirror enhanced offset 0.4, 0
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
