(* Instances of the theorems about knots: their hypotheses can be met. *)
From mathcomp Require Import all_ssreflect all_algebra ring.
From Rootcert Require Import roots rouche representation weights companion count isolated arrowhead.
Set Implicit Arguments.
Unset Strict Implicit.
Import Order.TTheory GRing.Theory Num.Theory.
Local Open Scope ring_scope.

Section Examples.
Variable C : numClosedFieldType.

(* A double knot at 0 and a simple one at 13, for x^3 - 12 x^2 + x - 13. *)
Let k i := if i is 0%N then 2%N else 1%N.
Let alpha (i j : nat) : C := if i is 0%N then 0 else 13%:R.
Let b (i j : nat) : C := if j is 0%N then 1 else 0.
Let f : {poly C} := 'X^3 - 12%:R * 'X^2 + 'X - 13%:R.

Let represented : f = 1 *: representation k alpha b 2.
Proof.
rewrite !representationS representation0 /knot_product /numerator /group_product.
rewrite !big_ord_recr !big_ord0 /= !head_productS !head_product0 /= !scale1r scale0r.
by rewrite polyC0 rmorph_nat /f; move: ('X : {poly C}) => X; ring.
Qed.

Let twelve : 13%:R - 1 = 12%:R :> C. Proof. by ring. Qed.

(* h(4) = 1/16 + 1/9. *)
Example carstensen_count_instance : holds_exactly 0 4%:R f 2.
Proof.
suff : holds_exactly 0 4%:R f (\sum_(i < 2 | pred1 0%N i) k i) by rewrite (big_pred1 ord0).
apply: (carstensen_count _ (oner_neq0 _) represented); first by rewrite ltr0n.
  case=> [|[|//]] _; split; rewrite // /last_gap /gap /= ?(subr0, normr0, addr0, ltr0n) //.
  by rewrite twelve normr_nat -natrB // ltr_paddr ?ltr0n.
have -> : h k alpha b (pred1 0%N) 0 4%:R 2 = 25%:R / 144%:R.
  rewrite /h /h_term !big_ord_recr !big_ord0 /= big_nat1 !big_geq // /last_gap /gap /=.
  by rewrite !(subr0, normr0) twelve normr_nat normr1; field.
by rewrite ltr_pdivr_mulr ?ltr0n // mul1r ltr_nat.
Qed.

(* The outer sum is 1/100, s = 1/2 and e = 0. *)
Example isolated_knot_instance : holds_exactly 12%:R 2%:R f 1.
Proof.
apply: (@isolated_knot_disc _ _ _ _ 2 _ _ _ _ 2%:R^-1 0 ord_max (oner_neq0 _) represented) => //.
- case=> -[|[|//]] // lt_j _; split; rewrite // /last_gap /gap /=.
    by rewrite subr0 sub0r normrN normr_nat normr0 addr0 subr_gt0 ltr_nat.
  by move=> _ _; rewrite sub0r normrN normr_nat subr_gt0 ltr_nat.
- rewrite (big_pred1 ord0) => [|[[|[|]]] //].
  rewrite /h_term /= !big_ord_recr big_ord0 /= big_nat1 /last_gap /gap /= subr0 sub0r normrN.
  rewrite normr_nat normr0 normr1 mul0r !addr0 add0r mul1r -natrB // -natrM.
  by rewrite lef_pinv ?posrE ?ltr0n // ler_nat.
- by rewrite invf_lt1 ?ltr0n ?ltr1n.
- by rewrite /= twelve subrr normr0.
- by rewrite /= normr1 [X in X < _](_ : _ = 1) ?ltr1n //; field.
Qed.

(* These knots serve every monic cubic. *)
Example carstensen_companion_instance (g : {poly C}) : g \is monic -> size g = 4%N ->
  exists w, char_poly (companion k alpha w 2) = g.
Proof.
move=> monic_g size_g; have [w recurrence] := weights_exist k alpha 2 g; exists w.
have [||//] := carstensen_companion monic_g _ _ recurrence; first by rewrite big_ord_recr big_ord1.
by move=> [|[|//]] [|[|//]] //= j j' _ _ _ _ /eqP; rewrite ?[0 == _]eq_sym pnatr_eq0.
Qed.

(* x^2 - 1 with the knot 0. *)
Example laszlo_instance :
  char_poly (arrowhead (fun _ : 'I_1 => 0) (fun=> 1) 0) = Poly [:: -1; 0; 1] :> {poly C}.
Proof.
set p := Poly _; have coefs : p = [:: -1; 0; 1] :> seq C by rewrite (@PolyK _ 0) ?oner_neq0.
apply: etrans (@laszlo_arrowhead _ 1 (fun=> 0) (fun=> 1) p _ _ _ _).
- by congr (char_poly (arrowhead _ _ _)); rewrite big_ord1 coefs /= oppr0 addr0.
- by rewrite monicE /lead_coef coefs.
- by rewrite coefs.
- by move=> i j _; rewrite !ord1.
- move=> i; rewrite big_pred0 => [|j]; last by rewrite !ord1.
  by rewrite horner_coef0 coefs opprK divr1 expr1n.
Qed.

(* x^2 + 3x + 1 has one root in the unit disc. *)
Example pellet_instance (a := nth (0 : C) [:: 1; 3%:R; 1]) :
  holds_exactly 0 1 (\sum_(i < 3) a i *: ('X - 0%:P) ^+ i) 1.
Proof.
apply: (@pellet_count _ _ _ _ 3 a (Ordinal (isT : 1 < 3)%N) ltr01) => //.
rewrite big_mkcond !big_ord_recr big_ord0 /= !expr1n !mulr1 normr1 normr_nat add0r addr0.
by rewrite -[1 + 1]/2%:R ltr_nat.
Qed.

End Examples.
