title: Awkward <i>choices</i> & more
statement: "This {1:SHORTANSWER:=x} is text, as are <script>alert(1)</script>, ]]> and \\\\(this\\\\)."
ask:
  single:
    prompt: Which is half of $x$?
    right: $\frac{x}{2}$
    wrong:
      - {text: "=2x ~ #1} & <b>more</b>", feedback: "That is twice it ~ #2}."}
      - "%50%x; part 2: y; A. z\\"
    explanation: Halving divides by two.
  several:
    prompt: Which are even?
    marks: 2
    right: [Two, Four]
    wrong: [{text: Three, feedback: Three is odd.}, Five]
    explanation: An even number is twice a whole one.
