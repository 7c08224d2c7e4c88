<?xml version="1.0" encoding="UTF-8"?>
<quiz>
<question type="category">
<category>
<text>$course$/top/Pumps &amp; pipes, test 1/Question 1 (5 marks)/pump-duty</text></category>
</question>
<question type="cloze">
<name>
<text>Duty of a small pump CODE1</text></name>
<questiontext format="html">
<text>
&lt;p&gt;&lt;small&gt;Variant CODE1&lt;/small&gt;&lt;/p&gt;
&lt;p&gt;A pump’s head is \(H = H_0 - b Q\), with 21 m at shut-off and a slope of 5000 s/m². It lifts &lt;strong&gt;clean&lt;/strong&gt; water through 12 m, and its pipe loses \(k Q^2\), where \(k\) is 2000000 s²/m⁵.&lt;/p&gt;
&lt;p&gt;
&lt;img src=&#34;@@PLUGINFILE@@/figure-1.svg&#34; alt=&#34;A centrifugal pump draws from a sump below it through a suction pipe, and delivers through a delivery pipe to a higher tank. The suction and delivery heads are measured from the pump&amp;#x27;s centre line to the two surfaces. Marked on it: static head H_st = 12 m.&#34; width=&#34;529&#34;/&gt;&lt;br/&gt;The pump &amp;amp; its tanks. Not to scale.&lt;/p&gt;
&lt;p&gt;Take the acceleration of gravity \(g\) as 9.81 m/s² and the density of water \(\rho\) as 1000 kg/m³.&lt;/p&gt;
&lt;p&gt;Keep at least three significant figures throughout. Type each number alone, in the unit beside its box, with a decimal point.&lt;/p&gt;
&lt;p&gt;&lt;strong&gt;(a)&lt;/strong&gt; Find the discharge. [2 marks]&lt;/p&gt;
&lt;p&gt;\(Q =\) {2:NUMERICAL:=1.21221445:0.0121221445~%0%2.2231:0.027#The pump must also supply H_st.~%0%0.0012122:0.000015#Check that your answer is in L/s.~%0%-1.2122:0.015#Check the sign.} L/s&lt;/p&gt;
&lt;p&gt;&lt;strong&gt;(b)&lt;/strong&gt; Find the power given to the water. Give exactly 3 significant figures. [2 marks]&lt;/p&gt;
&lt;p&gt;\(P =\) {2:NUMERICAL:=177.6510959:3.553021918~%50%177.6510959:17.76510959#That is close, but outside the tolerance.~%0%215.57:4.3#The pump must also supply H_st.~%0%18.109:0.36#A weight is a mass times g.~%0%-177.65:3.6#Check the sign.} W&lt;/p&gt;
&lt;p&gt;&lt;strong&gt;(c)&lt;/strong&gt; Does it deliver more than 1.5 L/s? [1 mark]&lt;/p&gt;
&lt;div&gt;{1:MULTICHOICE_H:%0%Yes~=No}&lt;/div&gt;</text>
<file name="figure-1.svg" path="/" encoding="base64">
<svg xmlns="http://www.w3.org/2000/svg" width="120.1mm" height="82.0mm" viewBox="0 0 1201 820" role="img" aria-label="A centrifugal pump draws from a sump below it through a suction pipe, and delivers through a delivery pipe to a higher tank. The suction and delivery heads are measured from the pump&#39;s centre line to the two surfaces. Marked on it: static head H_st = 12 m." fill="none" stroke-linejoin="round" text-rendering="geometricPrecision" font-size="31.75" font-family="'New Computer Modern', 'Latin Modern Roman', 'Times New Roman', 'Liberation Serif', serif">
<rect width="1201" height="820" fill="#fff"/>
<g transform="translate(246 450)">
[23 shapes]
<text x="579" y="7" text-anchor="start" fill="#111111">pump</text>
<text x="820" y="-410" text-anchor="middle" fill="#111111">delivery tank</text>
<text x="299" y="272" text-anchor="start" fill="#111111">foot valve and strainer</text>
<text x="130" y="344" text-anchor="middle" fill="#111111">sump</text>
<text x="164" y="52" text-anchor="start" fill="#111111">suction pipe</text>
<text x="577" y="-183" text-anchor="start" fill="#111111">delivery pipe</text>
<text x="-59" y="-78" text-anchor="end" fill="#111111"><tspan font-style="italic">H</tspan><tspan dy="6" font-size="23">st</tspan><tspan dy="-6"> = 12 m</tspan></text>
</g>
</svg></file>
</questiontext>
<generalfeedback format="html">
<text>
&lt;p&gt;&lt;strong&gt;Data&lt;/strong&gt;&lt;/p&gt;
&lt;table&gt;&lt;tbody&gt;
&lt;tr&gt;&lt;td&gt;shut-off head &lt;/td&gt;&lt;td&gt;\(H_{0} = 21\ \mathrm{m}\) &lt;/td&gt;&lt;/tr&gt;
&lt;tr&gt;&lt;td&gt;slope of the pump’s curve &lt;/td&gt;&lt;td&gt;\(b = 5000\ \mathrm{s/m^{2}}\) &lt;/td&gt;&lt;/tr&gt;
&lt;tr&gt;&lt;td&gt;static lift &lt;/td&gt;&lt;td&gt;\(H_{\mathrm{st}} = 12\ \mathrm{m}\) &lt;/td&gt;&lt;/tr&gt;
&lt;tr&gt;&lt;td&gt;resistance of the pipe &lt;/td&gt;&lt;td&gt;\(k = 2000000\ \mathrm{s^{2}/m^{5}}\) &lt;/td&gt;&lt;/tr&gt;
&lt;tr&gt;&lt;td&gt;acceleration of gravity &lt;/td&gt;&lt;td&gt;\(g = 9.81\ \mathrm{m/s^{2}}\) &lt;/td&gt;&lt;/tr&gt;
&lt;tr&gt;&lt;td&gt;density of water &lt;/td&gt;&lt;td&gt;\(\rho = 1000\ \mathrm{kg/m^{3}}\) &lt;/td&gt;&lt;/tr&gt;&lt;/tbody&gt;&lt;/table&gt;
&lt;p&gt;&lt;/p&gt;
&lt;p&gt;&lt;em&gt;Values are shown to four figures and carried in full from step to step.&lt;/em&gt;&lt;/p&gt;
&lt;p&gt;
&lt;img src=&#34;@@PLUGINFILE@@/figure-2.svg&#34; alt=&#34;A graph of head H (m) against discharge Q (m³/min). The curve &amp;#x27;pump&amp;#x27; passes through (0, 21), (0.01, 20.17), (0.02, 19.33), (0.03, 18.5), (0.04, 17.67), (0.05, 16.83), (0.06, 16), (0.07, 15.17), (0.08, 14.33), (0.09, 13.5), (0.1, 12.67), (0.11, 11.83), (0.12, 11), (0.13, 10.17), (0.14, 9.333), (0.15, 8.5), (0.16, 7.667). The curve &amp;#x27;system&amp;#x27; passes through (0, 12), (0.01, 12.06), (0.02, 12.22), (0.03, 12.5), (0.04, 12.89), (0.05, 13.39), (0.06, 14), (0.07, 14.72), (0.08, 15.56), (0.09, 16.5), (0.1, 17.56), (0.11, 18.72), (0.12, 20), (0.13, 21.39), (0.14, 22.89), (0.15, 24.5). Marked on it: operating discharge Q = 1.212 L/s; operating head H = 14.94 m.&#34; width=&#34;516&#34;/&gt;&lt;/p&gt;
&lt;p&gt;&lt;strong&gt;(a)&lt;/strong&gt; Find the discharge. [2 marks]&lt;/p&gt;
&lt;p&gt;&lt;strong&gt;Discharge. &lt;/strong&gt;No one law gives this alone, so two are solved together.&lt;/p&gt;
&lt;p&gt;The pump works on its own curve.&lt;/p&gt;
&lt;p&gt; \(\displaystyle H = H_{0} - b \, Q\)&lt;/p&gt;
&lt;p&gt;The head pays for the lift and the friction.&lt;/p&gt;
&lt;p&gt; \(\displaystyle H = H_{\mathrm{st}} + k \, Q^{2}\)&lt;/p&gt;
&lt;p&gt;Putting the others into the last leaves \(Q\) as the only unknown.&lt;/p&gt;
&lt;p&gt; \(\displaystyle H_{0} - b \, Q = H_{\mathrm{st}} + k \, Q^{2}\)&lt;/p&gt;
&lt;p&gt;With the numbers put in, in SI units, this is a quadratic:&lt;/p&gt;
&lt;p&gt; \(\displaystyle Q^{2} + 0.0025 \, Q - 4.5 \times 10^{-6} = 0\)&lt;/p&gt;
&lt;p&gt; \(\displaystyle Q = \frac{-0.0025 + \sqrt{0.0025^{2} + 4 \times 4.5 \times 10^{-6}}}{2}\) \(\displaystyle {} = 0.001212\ \mathrm{m^{3}/s}\) \(\displaystyle {} = 1.212\ \mathrm{L/s}\)&lt;/p&gt;
&lt;p&gt;The root \(Q = -3.712\ \mathrm{L/s}\) is rejected: the discharge cannot be negative.&lt;/p&gt;
&lt;p&gt;&lt;strong&gt;Answer: &lt;/strong&gt;\(Q = 1.212\ \mathrm{L/s}\) (accept 1.201 to 1.224 L/s)&lt;/p&gt;
&lt;p&gt;&lt;strong&gt;(b)&lt;/strong&gt; Find the power given to the water. Give exactly 3 significant figures. [2 marks]&lt;/p&gt;
&lt;p&gt;&lt;strong&gt;Head. &lt;/strong&gt;This now follows from its equation above.&lt;/p&gt;
&lt;p&gt; \(\displaystyle H = H_{0} - b \, Q\) \(\displaystyle {} = 21 - 5000 \times 0.001212\) \(\displaystyle {} = 14.94\ \mathrm{m}\)&lt;/p&gt;
&lt;p&gt;&lt;strong&gt;Power given to the water. &lt;/strong&gt;Power is the weight lifted each second times the head.&lt;/p&gt;
&lt;p&gt; \(\displaystyle P = \rho \, g \, Q \, H\) \(\displaystyle {} = 1000 \times 9.81 \times 0.001212 \times 14.94\) \(\displaystyle {} = 177.7\ \mathrm{W}\)&lt;/p&gt;
&lt;p&gt;&lt;strong&gt;Answer: &lt;/strong&gt;\(P = 178\ \mathrm{W}\) (accept 175 to 181 W)&lt;/p&gt;
&lt;p&gt;&lt;strong&gt;(c)&lt;/strong&gt; Does it deliver more than 1.5 L/s? [1 mark]&lt;/p&gt;
&lt;p&gt;The answer is yes if \(Q &amp;gt; 1.5\ \mathrm{L/s}\). Here that reads \(1.212\ \mathrm{L/s} &amp;gt; 1.5\ \mathrm{L/s}\), which is false.&lt;/p&gt;
&lt;p&gt;&lt;strong&gt;Answer: &lt;/strong&gt;No&lt;/p&gt;</text>
<file name="figure-2.svg" path="/" encoding="base64">
<svg xmlns="http://www.w3.org/2000/svg" width="117.3mm" height="74.4mm" viewBox="0 0 1173 744" role="img" aria-label="A graph of head H (m) against discharge Q (m³/min). The curve &#39;pump&#39; passes through (0, 21), (0.01, 20.17), (0.02, 19.33), (0.03, 18.5), (0.04, 17.67), (0.05, 16.83), (0.06, 16), (0.07, 15.17), (0.08, 14.33), (0.09, 13.5), (0.1, 12.67), (0.11, 11.83), (0.12, 11), (0.13, 10.17), (0.14, 9.333), (0.15, 8.5), (0.16, 7.667). The curve &#39;system&#39; passes through (0, 12), (0.01, 12.06), (0.02, 12.22), (0.03, 12.5), (0.04, 12.89), (0.05, 13.39), (0.06, 14), (0.07, 14.72), (0.08, 15.56), (0.09, 16.5), (0.1, 17.56), (0.11, 18.72), (0.12, 20), (0.13, 21.39), (0.14, 22.89), (0.15, 24.5). Marked on it: operating discharge Q = 1.212 L/s; operating head H = 14.94 m." fill="none" stroke-linejoin="round" text-rendering="geometricPrecision" font-size="31.75" font-family="'New Computer Modern', 'Latin Modern Roman', 'Times New Roman', 'Liberation Serif', serif">
<rect width="1173" height="744" fill="#fff"/>
<g transform="translate(79 629)">
[6 shapes]
<text x="0" y="45" text-anchor="middle" fill="#111111">0</text>
<text x="131" y="45" text-anchor="middle" fill="#111111">0.02</text>
<text x="262" y="45" text-anchor="middle" fill="#111111">0.04</text>
<text x="394" y="45" text-anchor="middle" fill="#111111">0.06</text>
<text x="525" y="45" text-anchor="middle" fill="#111111">0.08</text>
<text x="656" y="45" text-anchor="middle" fill="#111111">0.1</text>
<text x="788" y="45" text-anchor="middle" fill="#111111">0.12</text>
<text x="919" y="45" text-anchor="middle" fill="#111111">0.14</text>
<text x="1050" y="45" text-anchor="middle" fill="#111111">0.16</text>
<text x="-19" y="7" text-anchor="end" fill="#111111">0</text>
<text x="-19" y="-103" text-anchor="end" fill="#111111">5</text>
<text x="-19" y="-213" text-anchor="end" fill="#111111">10</text>
<text x="-19" y="-323" text-anchor="end" fill="#111111">15</text>
<text x="-19" y="-433" text-anchor="end" fill="#111111">20</text>
<text x="-19" y="-543" text-anchor="end" fill="#111111">25</text>
<text x="525" y="89" text-anchor="middle" fill="#111111">Discharge <tspan font-style="italic">Q</tspan> (m³/min)</text>
<text x="-64" y="-589" text-anchor="start" fill="#111111">Head <tspan font-style="italic">H</tspan> (m)</text>
<text x="486" y="-157" text-anchor="start" fill="#111111"><tspan font-style="italic">Q</tspan> = 1.212 L/s</text>
<text x="153" y="-349" text-anchor="middle" fill="#111111"><tspan font-style="italic">H</tspan> = 14.94 m</text>
<text x="888" y="-234" text-anchor="start" fill="#1756a9">pump</text>
<text x="860" y="-495" text-anchor="end" fill="#b3401a">system</text>
</g>
</svg></file>
</generalfeedback>
</question>
<question type="category">
<category>
<text>$course$/top/Pumps &amp; pipes, test 1/Question 2 (4.5 marks)/crank</text></category>
</question>
<question type="cloze">
<name>
<text>A crank and its piston CODE2</text></name>
<questiontext format="html">
<text>
&lt;p&gt;&lt;small&gt;Variant CODE2&lt;/small&gt;&lt;/p&gt;
&lt;p&gt;A crank of radius 160 mm turns at 6.5 rad/s, and stands at 35° from dead centre.&lt;/p&gt;
&lt;p&gt;Keep at least three significant figures throughout. Type each number alone, in the unit beside its box, with a decimal point.&lt;/p&gt;
&lt;p&gt;&lt;strong&gt;(a)&lt;/strong&gt; Express the travel of the piston in terms of \(r\) and \(\theta\). Then give its value at \(r = 3\ \mathrm{m}\) and \(\theta = 0.96\ \mathrm{rad}\). [1 mark]&lt;/p&gt;
&lt;p&gt;\(x =\) {2:NUMERICAL:=1.279440042:0.02558880084~%0%1.7206:0.034#Travel starts at dead centre.} m&lt;/p&gt;
&lt;p&gt;&lt;strong&gt;(b)&lt;/strong&gt; Express the speed of the piston in terms of \(\omega\), \(r\) and \(\theta\). Then give its value at \(\omega = 4\ \mathrm{rad/s}\), \(r = 5.1\ \mathrm{m}\) and \(\theta = 0.83\ \mathrm{rad}\). [2 marks]&lt;/p&gt;
&lt;p&gt;\(v =\) {4:NUMERICAL:=15.05379997:0.3010759994~%0%-15.054:0.3#Travel starts at dead centre.} m/s&lt;/p&gt;
&lt;p&gt;&lt;strong&gt;(c)&lt;/strong&gt; Tabulate the speed of the piston against the crank angle. [1.5 marks]&lt;/p&gt;
&lt;table&gt;&lt;tbody&gt;
&lt;tr&gt;&lt;td&gt;\(\theta = 30^{\circ}\) &lt;/td&gt;&lt;td&gt;\(v =\) {1:NUMERICAL:=0.52:0.0052~%0%-0.52:0.0062#Travel starts at dead centre.~%0%520:6.2#Check that you converted the data in mm to SI.} m/s &lt;/td&gt;&lt;/tr&gt;
&lt;tr&gt;&lt;td&gt;\(\theta = 60^{\circ}\) &lt;/td&gt;&lt;td&gt;\(v =\) {1:NUMERICAL:=0.9006664199:0.009006664199~%0%-0.90067:0.011#Travel starts at dead centre.~%0%900.67:11#Check that you converted the data in mm to SI.} m/s &lt;/td&gt;&lt;/tr&gt;
&lt;tr&gt;&lt;td&gt;\(\theta = 90^{\circ}\) &lt;/td&gt;&lt;td&gt;\(v =\) {1:NUMERICAL:=1.04:0.0104~%0%-1.04:0.012#Travel starts at dead centre.~%0%1040:12#Check that you converted the data in mm to SI.} m/s &lt;/td&gt;&lt;/tr&gt;&lt;/tbody&gt;&lt;/table&gt;
&lt;p&gt;&lt;/p&gt;</text>
</questiontext>
<generalfeedback format="html">
<text>
&lt;p&gt;&lt;strong&gt;Data&lt;/strong&gt;&lt;/p&gt;
&lt;table&gt;&lt;tbody&gt;
&lt;tr&gt;&lt;td&gt;crank radius &lt;/td&gt;&lt;td&gt;\(r = 160\ \mathrm{mm} = 0.16\ \mathrm{m}\) &lt;/td&gt;&lt;/tr&gt;
&lt;tr&gt;&lt;td&gt;angular speed &lt;/td&gt;&lt;td&gt;\(\omega = 6.5\ \mathrm{rad/s}\) &lt;/td&gt;&lt;/tr&gt;
&lt;tr&gt;&lt;td&gt;crank angle &lt;/td&gt;&lt;td&gt;\(\theta = 35^{\circ}\) &lt;/td&gt;&lt;/tr&gt;&lt;/tbody&gt;&lt;/table&gt;
&lt;p&gt;&lt;/p&gt;
&lt;p&gt;&lt;em&gt;Values are shown to four figures and carried in full from step to step.&lt;/em&gt;&lt;/p&gt;
&lt;p&gt;&lt;strong&gt;(a)&lt;/strong&gt; Express the travel of the piston in terms of \(r\) and \(\theta\). Then give its value at \(r = 3\ \mathrm{m}\) and \(\theta = 0.96\ \mathrm{rad}\). [1 mark]&lt;/p&gt;
&lt;p&gt;&lt;strong&gt;Travel of the piston. &lt;/strong&gt;The piston follows the crank pin.&lt;/p&gt;
&lt;p&gt; \(\displaystyle x = r \, \left(1 - \cos \theta\right)\)&lt;/p&gt;
&lt;p&gt;&lt;strong&gt;Answer: &lt;/strong&gt;\(x = r \, \left(1 - \cos \theta\right)\)&lt;/p&gt;
&lt;p&gt;At \(r = 3\ \mathrm{m}\) and \(\theta = 0.96\ \mathrm{rad}\), this gives \(x = 1.279\ \mathrm{m}\).&lt;/p&gt;
&lt;p&gt;&lt;strong&gt;(b)&lt;/strong&gt; Express the speed of the piston in terms of \(\omega\), \(r\) and \(\theta\). Then give its value at \(\omega = 4\ \mathrm{rad/s}\), \(r = 5.1\ \mathrm{m}\) and \(\theta = 0.83\ \mathrm{rad}\). [2 marks]&lt;/p&gt;
&lt;p&gt;&lt;strong&gt;Speed of the piston. &lt;/strong&gt;Speed is the rate of travel.&lt;/p&gt;
&lt;p&gt; \(\displaystyle v = \omega \, \frac{\mathrm{d}x}{\mathrm{d}\theta}\) \(\displaystyle {} = \omega \, r \, \sin \theta\)&lt;/p&gt;
&lt;p&gt;&lt;strong&gt;Answer: &lt;/strong&gt;\(v = \omega \, r \, \sin \theta\)&lt;/p&gt;
&lt;p&gt;At \(\omega = 4\ \mathrm{rad/s}\), \(r = 5.1\ \mathrm{m}\) and \(\theta = 0.83\ \mathrm{rad}\), this gives \(v = 15.05\ \mathrm{m/s}\).&lt;/p&gt;
&lt;p&gt;&lt;strong&gt;(c)&lt;/strong&gt; Tabulate the speed of the piston against the crank angle. [1.5 marks]&lt;/p&gt;
&lt;p&gt;&lt;strong&gt;Speed of the piston. &lt;/strong&gt;This now follows from its equation above.&lt;/p&gt;
&lt;p&gt; \(\displaystyle v = \omega \, \frac{\mathrm{d}x}{\mathrm{d}\theta} \quad\) \(\displaystyle \Rightarrow \quad v = \omega \, r \, \sin \theta\) \(\displaystyle {} = 6.5 \times 0.16 \times \sin 35^{\circ}\) \(\displaystyle {} = 0.5965\ \mathrm{m/s}\)&lt;/p&gt;
&lt;p&gt;The same working at each value of \(\theta\) gives:&lt;/p&gt;
&lt;table&gt;&lt;tbody&gt;
&lt;tr&gt;&lt;th&gt;\(\theta\) (°) &lt;/th&gt;&lt;td&gt;30 &lt;/td&gt;&lt;td&gt;60 &lt;/td&gt;&lt;td&gt;90 &lt;/td&gt;&lt;/tr&gt;
&lt;tr&gt;&lt;th&gt;\(v\) (m/s) &lt;/th&gt;&lt;td&gt;0.52 &lt;/td&gt;&lt;td&gt;0.9007 &lt;/td&gt;&lt;td&gt;1.04 &lt;/td&gt;&lt;/tr&gt;&lt;/tbody&gt;&lt;/table&gt;
&lt;p&gt;&lt;/p&gt;</text>
</generalfeedback>
</question>
<question type="category">
<category>
<text>$course$/top/Pumps &amp; pipes, test 1/Question 3 (3 marks)/cold-rod</text></category>
</question>
<question type="cloze">
<name>
<text>A rod on a cold night CODE3</text></name>
<questiontext format="html">
<text>
&lt;p&gt;&lt;small&gt;Variant CODE3&lt;/small&gt;&lt;/p&gt;
&lt;p&gt;A rod of length 3 m has an expansivity of 2.3 × 10⁻⁵ per K. Its temperature changes by −40 K.&lt;/p&gt;
&lt;p&gt;Keep at least three significant figures throughout. Type each number alone, in the unit beside its box, with a decimal point.&lt;/p&gt;
&lt;p&gt;&lt;strong&gt;(a)&lt;/strong&gt; Find the strain. [1 mark]&lt;/p&gt;
&lt;p&gt;\(\varepsilon =\) {2:NUMERICAL:=-0.00092:0.0000092~%0%0.00092:0.000011#Check the sign.}&lt;/p&gt;
&lt;p&gt;&lt;strong&gt;(b)&lt;/strong&gt; Find the change in length. [1 mark]&lt;/p&gt;
&lt;div&gt;{2:MULTICHOICE_V:%0%A. −4.72 mm~%0%B. −3.46 mm~%0%C. −3.22 mm~=D. −2.76 mm}&lt;/div&gt;
&lt;p&gt;&lt;strong&gt;(c)&lt;/strong&gt; Tabulate the change in length against the length of the rod. [1 mark]&lt;/p&gt;
&lt;table&gt;&lt;tbody&gt;
&lt;tr&gt;&lt;td&gt;\(L = 1\ \mathrm{m}\) &lt;/td&gt;&lt;td&gt;\(\Delta L =\) {1:NUMERICAL:=-0.92:0.0092~%0%-0.46:0.0055#The whole rod shrinks.~%0%-0.00092:0.000011#Check that your answer is in mm.~%0%0.92:0.011#Check the sign.} mm &lt;/td&gt;&lt;/tr&gt;
&lt;tr&gt;&lt;td&gt;\(L = 2\ \mathrm{m}\) &lt;/td&gt;&lt;td&gt;\(\Delta L =\) {1:NUMERICAL:=-1.84:0.0184~%0%-0.92:0.011#The whole rod shrinks.~%0%-0.00184:0.000022#Check that your answer is in mm.~%0%1.84:0.022#Check the sign.} mm &lt;/td&gt;&lt;/tr&gt;&lt;/tbody&gt;&lt;/table&gt;
&lt;p&gt;&lt;/p&gt;</text>
</questiontext>
<generalfeedback format="html">
<text>
&lt;p&gt;&lt;strong&gt;Data&lt;/strong&gt;&lt;/p&gt;
&lt;table&gt;&lt;tbody&gt;
&lt;tr&gt;&lt;td&gt;length of the rod &lt;/td&gt;&lt;td&gt;\(L = 3\ \mathrm{m}\) &lt;/td&gt;&lt;/tr&gt;
&lt;tr&gt;&lt;td&gt;expansivity &lt;/td&gt;&lt;td&gt;\(\alpha = 2.3 \times 10^{-5}\ \mathrm{/K}\) &lt;/td&gt;&lt;/tr&gt;
&lt;tr&gt;&lt;td&gt;change in temperature &lt;/td&gt;&lt;td&gt;\(\Delta T = -40\ \mathrm{K}\) &lt;/td&gt;&lt;/tr&gt;&lt;/tbody&gt;&lt;/table&gt;
&lt;p&gt;&lt;/p&gt;
&lt;p&gt;&lt;em&gt;Values are shown to four figures and carried in full from step to step.&lt;/em&gt;&lt;/p&gt;
&lt;p&gt;&lt;strong&gt;(a)&lt;/strong&gt; Find the strain. [1 mark]&lt;/p&gt;
&lt;p&gt;&lt;strong&gt;Strain. &lt;/strong&gt;Strain is in proportion to the change in temperature.&lt;/p&gt;
&lt;p&gt; \(\displaystyle \varepsilon = \alpha \, \Delta T\) \(\displaystyle {} = 2.3 \times 10^{-5} \times \left(-40\right)\) \(\displaystyle {} = -0.00092\)&lt;/p&gt;
&lt;p&gt;&lt;strong&gt;Answer: &lt;/strong&gt;\(\varepsilon = -0.00092\) (accept −0.0009292 to −0.0009108)&lt;/p&gt;
&lt;p&gt;&lt;strong&gt;(b)&lt;/strong&gt; Find the change in length. [1 mark]&lt;/p&gt;
&lt;p&gt;A. −4.72 mm&lt;br/&gt;B. −3.46 mm&lt;br/&gt;C. −3.22 mm&lt;br/&gt;D. −2.76 mm&lt;/p&gt;
&lt;p&gt;&lt;strong&gt;Change in length. &lt;/strong&gt;Every metre changes alike.&lt;/p&gt;
&lt;p&gt; \(\displaystyle \Delta L = \varepsilon \, L\) \(\displaystyle {} = -0.00092 \times 3\) \(\displaystyle {} = -0.00276\ \mathrm{m}\) \(\displaystyle {} = -2.76\ \mathrm{mm}\)&lt;/p&gt;
&lt;p&gt;&lt;strong&gt;Answer: &lt;/strong&gt;D, −2.76 mm&lt;/p&gt;
&lt;p&gt;&lt;strong&gt;(c)&lt;/strong&gt; Tabulate the change in length against the length of the rod. [1 mark]&lt;/p&gt;
&lt;p&gt;The same working at each value of \(L\) gives:&lt;/p&gt;
&lt;table&gt;&lt;tbody&gt;
&lt;tr&gt;&lt;th&gt;\(L\) (m) &lt;/th&gt;&lt;td&gt;1 &lt;/td&gt;&lt;td&gt;2 &lt;/td&gt;&lt;/tr&gt;
&lt;tr&gt;&lt;th&gt;\(\Delta L\) (mm) &lt;/th&gt;&lt;td&gt;−0.92 &lt;/td&gt;&lt;td&gt;−1.84 &lt;/td&gt;&lt;/tr&gt;&lt;/tbody&gt;&lt;/table&gt;
&lt;p&gt;&lt;/p&gt;</text>
</generalfeedback>
</question>
<question type="category">
<category>
<text>$course$/top/Pumps &amp; pipes, test 1/Question 4 (3 marks)/priming</text></category>
</question>
<question type="cloze">
<name>
<text>Starting a pump CODE4</text></name>
<questiontext format="html">
<text>
&lt;p&gt;&lt;small&gt;Variant CODE4&lt;/small&gt;&lt;/p&gt;
&lt;p&gt;&lt;strong&gt;(a)&lt;/strong&gt; Why must a centrifugal pump be &lt;em&gt;primed&lt;/em&gt;? [1 mark]&lt;/p&gt;
&lt;div&gt;{1:MULTICHOICE_V:=A. Air gives too little suction, since \(p = \rho g H\).~%0%B. To cool the motor.#The motor is outside the casing.~%0%C. To keep slip &amp;amp;lt; 5 % &amp;amp;amp; wear low &amp;amp;\#123;\#1\}.}&lt;/div&gt;
&lt;p&gt;&lt;strong&gt;(b)&lt;/strong&gt; Which of these are displacement pumps? Choose all that apply. [2 marks]&lt;/p&gt;
&lt;div&gt;{2:MULTIRESPONSE:%-100%A. An axial pump#It has blades and traps no water.~=B. A piston pump~%-100%C. A jet pump~=D. A gear pump}&lt;/div&gt;</text>
</questiontext>
<generalfeedback format="html">
<text>
&lt;p&gt;&lt;strong&gt;(a)&lt;/strong&gt; Why must a centrifugal pump be &lt;em&gt;primed&lt;/em&gt;? [1 mark]&lt;/p&gt;
&lt;p&gt;A. Air gives too little suction, since \(p = \rho g H\).&lt;br/&gt;B. To cool the motor.&lt;br/&gt;C. To keep slip &amp;lt; 5 % &amp;amp; wear low &amp;#123;#1}.&lt;/p&gt;
&lt;p&gt;The pressure that an impeller makes is in proportion to the density.&lt;/p&gt;
&lt;p&gt;&lt;strong&gt;Answer: &lt;/strong&gt;A. Air gives too little suction, since \(p = \rho g H\).&lt;/p&gt;
&lt;p&gt;&lt;strong&gt;(b)&lt;/strong&gt; Which of these are displacement pumps? Choose all that apply. [2 marks]&lt;/p&gt;
&lt;p&gt;A. An axial pump&lt;br/&gt;B. A piston pump&lt;br/&gt;C. A jet pump&lt;br/&gt;D. A gear pump&lt;/p&gt;
&lt;p&gt;A displacement pump traps water and pushes it along.&lt;/p&gt;
&lt;p&gt;&lt;strong&gt;Answer: &lt;/strong&gt;B and D&lt;/p&gt;</text>
</generalfeedback>
</question>
<question type="category">
<category>
<text>$course$/top/Pumps &amp; pipes, test 1/Question 5 (2 marks)/weir</text></category>
</question>
<question type="cloze">
<name>
<text>Head over a weir CODE5</text></name>
<questiontext format="html">
<text>
&lt;p&gt;&lt;small&gt;Variant CODE5&lt;/small&gt;&lt;/p&gt;
&lt;p&gt;A weir of width 75 cm and a notch beside it pass 100 L/s between them.&lt;/p&gt;
&lt;p&gt;Keep at least three significant figures throughout. Type each number alone, in the unit beside its box, with a decimal point.&lt;/p&gt;
&lt;p&gt;Find the head over the crest. [2 marks]&lt;/p&gt;
&lt;p&gt;\(h =\) {2:NUMERICAL:=157.6505934:1.576505934~%0%8.0672:0.097#Check that you converted the data in cm to SI.~%0%5168:62#Check that you converted the data in L/s to SI.~%0%0.15765:0.0019#Check that your answer is in mm.~%0%-157.65:1.9#Check the sign.} mm&lt;/p&gt;</text>
</questiontext>
<generalfeedback format="html">
<text>
&lt;p&gt;&lt;strong&gt;Data&lt;/strong&gt;&lt;/p&gt;
&lt;table&gt;&lt;tbody&gt;
&lt;tr&gt;&lt;td&gt;width of the weir &lt;/td&gt;&lt;td&gt;\(B = 75\ \mathrm{cm}\) &lt;/td&gt;&lt;/tr&gt;
&lt;tr&gt;&lt;td&gt;discharge &lt;/td&gt;&lt;td&gt;\(Q = 100\ \mathrm{L/s}\) &lt;/td&gt;&lt;/tr&gt;&lt;/tbody&gt;&lt;/table&gt;
&lt;p&gt;&lt;/p&gt;
&lt;p&gt;&lt;em&gt;Values are shown to four figures and carried in full from step to step.&lt;/em&gt;&lt;/p&gt;
&lt;p&gt;Find the head over the crest. [2 marks]&lt;/p&gt;
&lt;p&gt;&lt;strong&gt;Head over the crest. &lt;/strong&gt;The weir and the notch were calibrated together.&lt;/p&gt;
&lt;p&gt; \(\displaystyle Q = 0.0184 \, B \, h^{1.5} + 0.0138 \, h^{2.5}\)&lt;/p&gt;
&lt;p&gt;With the numbers put in, in SI units:&lt;/p&gt;
&lt;p&gt; \(\displaystyle 100 = 0.0184 \times 75 \times \left(h\right)^{1.5} + 0.0138 \times \left(h\right)^{2.5}\)&lt;/p&gt;
&lt;p&gt;Solving it numerically gives&lt;/p&gt;
&lt;p&gt; \(\displaystyle h = 0.1577\ \mathrm{m}\) \(\displaystyle {} = 157.7\ \mathrm{mm}\)&lt;/p&gt;
&lt;p&gt;&lt;strong&gt;Answer: &lt;/strong&gt;\(h = 157.7\ \mathrm{mm}\) (accept 156.1 to 159.2 mm)&lt;/p&gt;</text>
</generalfeedback>
</question>
<question type="category">
<category>
<text>$course$/top/Pumps &amp; pipes, test 1/Question 6 (3 marks)/cold-rod</text></category>
</question>
<question type="cloze">
<name>
<text>A rod on a cold night CODE6</text></name>
<questiontext format="html">
<text>
&lt;p&gt;&lt;small&gt;Variant CODE6&lt;/small&gt;&lt;/p&gt;
&lt;p&gt;A rod of length \(L\) has an expansivity of 1.7 × 10⁻⁵ per K. Its temperature changes by −30 K.&lt;/p&gt;
&lt;p&gt;The change in length is −2.805 mm.&lt;/p&gt;
&lt;p&gt;Keep at least three significant figures throughout. Type each number alone, in the unit beside its box, with a decimal point.&lt;/p&gt;
&lt;p&gt;&lt;strong&gt;(a)&lt;/strong&gt; Find the length of the rod. [2.5 marks]&lt;/p&gt;
&lt;p&gt;\(L =\) {5:NUMERICAL:=5.5:0.055~%0%11:0.13#The whole rod shrinks.~%0%5500:66#Check that you converted the data in mm to SI.~%0%-5.5:0.066#Check the sign.} m&lt;/p&gt;
&lt;p&gt;&lt;strong&gt;(b)&lt;/strong&gt; Find the strain. [0.5 marks]&lt;/p&gt;
&lt;p&gt;\(\varepsilon =\) {1:NUMERICAL:=-0.00051:0.0000051~%0%0.00051:0.0000061#Check the sign.}&lt;/p&gt;</text>
</questiontext>
<generalfeedback format="html">
<text>
&lt;p&gt;&lt;strong&gt;Data&lt;/strong&gt;&lt;/p&gt;
&lt;table&gt;&lt;tbody&gt;
&lt;tr&gt;&lt;td&gt;expansivity &lt;/td&gt;&lt;td&gt;\(\alpha = 1.7 \times 10^{-5}\ \mathrm{/K}\) &lt;/td&gt;&lt;/tr&gt;
&lt;tr&gt;&lt;td&gt;change in temperature &lt;/td&gt;&lt;td&gt;\(\Delta T = -30\ \mathrm{K}\) &lt;/td&gt;&lt;/tr&gt;
&lt;tr&gt;&lt;td&gt;change in length &lt;/td&gt;&lt;td&gt;\(\Delta L = -2.805\ \mathrm{mm} = -0.002805\ \mathrm{m}\) &lt;/td&gt;&lt;/tr&gt;&lt;/tbody&gt;&lt;/table&gt;
&lt;p&gt;&lt;/p&gt;
&lt;p&gt;&lt;em&gt;Values are shown to four figures and carried in full from step to step.&lt;/em&gt;&lt;/p&gt;
&lt;p&gt;&lt;strong&gt;(a)&lt;/strong&gt; Find the length of the rod. [2.5 marks]&lt;/p&gt;
&lt;p&gt;&lt;strong&gt;Strain. &lt;/strong&gt;Strain is in proportion to the change in temperature.&lt;/p&gt;
&lt;p&gt; \(\displaystyle \varepsilon = \alpha \, \Delta T\) \(\displaystyle {} = 1.7 \times 10^{-5} \times \left(-30\right)\) \(\displaystyle {} = -0.00051\)&lt;/p&gt;
&lt;p&gt;&lt;strong&gt;Length of the rod. &lt;/strong&gt;Every metre changes alike.&lt;/p&gt;
&lt;p&gt; \(\displaystyle \Delta L = \varepsilon \, L \quad\) \(\displaystyle \Rightarrow \quad L = \frac{\Delta L}{\varepsilon}\) \(\displaystyle {} = \frac{-0.002805}{-0.00051}\) \(\displaystyle {} = 5.5\ \mathrm{m}\)&lt;/p&gt;
&lt;p&gt;&lt;strong&gt;Answer: &lt;/strong&gt;\(L = 5.5\ \mathrm{m}\) (accept 5.445 to 5.555 m)&lt;/p&gt;
&lt;p&gt;&lt;strong&gt;(b)&lt;/strong&gt; Find the strain. [0.5 marks]&lt;/p&gt;
&lt;p&gt;&lt;strong&gt;Answer: &lt;/strong&gt;\(\varepsilon = -0.00051\) (accept −0.0005151 to −0.0005049)&lt;/p&gt;</text>
</generalfeedback>
</question>
</quiz>
