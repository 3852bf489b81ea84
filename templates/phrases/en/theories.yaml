theory.first: "the first theory of strength (of the greatest normal stress)"
theory.second: "the second theory of strength (of the greatest strain)"
theory.third: "the third theory of strength (of the greatest shear stress)"
theory.fourth: "the fourth theory of strength (of the energy of distortion)"
theory.mohr: "Mohr’s theory"

index.mohr: "M"

choice.theory.1: "first: the greatest normal stress"
choice.theory.2: "second: the greatest strain"
choice.theory.mohr: "Mohr’s"
