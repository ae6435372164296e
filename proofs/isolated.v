(* Carstensen's count for one simple knot, with the radius in closed form. *)
From mathcomp Require Import all_ssreflect all_algebra ring.
From Rootcert Require Import roots representation count.
Set Implicit Arguments.
Unset Strict Implicit.
Import Order.TTheory GRing.Theory Num.Theory.
Local Open Scope ring_scope.

Section Isolated.
Variables (C : numClosedFieldType) (k : nat -> nat) (alpha b : nat -> nat -> C).

(* Group i is one knot. s bounds the terms of h(r) of all other groups, which may be multiple. *)
Theorem isolated_knot_disc m (f : {poly C}) (c zeta r s e : C) (i : 'I_m) (I := pred1 (val i)) :
    c != 0 -> f = c *: representation k alpha b m -> k i = 1%N ->
    (forall j : 'I_m, j != i -> in_domain k alpha b I zeta r j) ->
    \sum_(j < m | j != i) h_term k alpha b I zeta r j <= s -> s < 1 ->
    `|alpha i 0%N - b i 0%N - zeta| <= e -> e + `|b i 0%N| * s / (1 - s) < r ->
  holds_exactly zeta r f 1.
Proof.
move=> c_neq0 def_f simple outer le_s s_lt1 le_e lt_r.
have s_ge0 : 0 <= s by rewrite (le_trans _ le_s) // sumr_ge0 // => j /outer/h_term_ge0.
have rest_gt0 : 0 < 1 - s by rewrite subr_gt0.
have extra_ge0 : 0 <= `|b i 0%N| * s / (1 - s) by rewrite divr_ge0 ?mulr_ge0 // ltW.
have r_gt0 : 0 < r by rewrite (le_lt_trans _ lt_r) // addr_ge0 // (le_trans _ le_e).
have wide : `|b i 0%N| / (1 - s) < last_gap k alpha b I zeta r i.
  have -> : `|b i 0%N| / (1 - s) = `|b i 0%N| * s / (1 - s) + `|b i 0%N|.
    by move: `|_| => x; field; rewrite gt_eqF.
  rewrite /last_gap /gap /= eqxx simple ltr_add2r ltr_subr_addl (le_lt_trans _ lt_r) //.
  by rewrite ler_add2r.
have gap_gt0 := le_lt_trans (divr_ge0 (normr_ge0 _) (ltW rest_gt0)) wide.
have -> : 1%N = (\sum_(j < m | I j) k j)%N by rewrite (big_pred1 i).
apply: (carstensen_count r_gt0 c_neq0 def_f) => [j lt_jm|].
  have [same|/outer //] := eqVneq (Ordinal lt_jm) i.
  by rewrite -[j]/(val (Ordinal lt_jm)) same; split; rewrite ?simple.
rewrite /h (bigD1 i) //= -[1](subrK s) ltr_le_add // /h_term simple big_ord1 big_geq // mulr1.
by rewrite ltr_pdivr_mulr // mulrC -ltr_pdivr_mulr.
Qed.

End Isolated.
