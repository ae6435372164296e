(* Instances of the bounds: their hypotheses can be met. *)
From mathcomp Require Import all_ssreflect all_algebra.
From Rootcert Require Import gerschgorin cauchy graeffe zamfir partition inverse matrix_polynomial.
Set Implicit Arguments.
Unset Strict Implicit.
Import Order.TTheory GRing.Theory Num.Theory.
Local Open Scope ring_scope.

Section Examples.
Variable C : numClosedFieldType.

(* x^3 + x^2 + x + 1 *)
Let p : {poly C} := \poly_(i < 4) 1.
Let size_p : size p = 4%N. Proof. by rewrite size_poly_eq ?oner_neq0. Qed.
Let coef_p i : (i < 4)%N -> p`_i = 1. Proof. by rewrite coef_poly => ->. Qed.
Let nonzero i : (i < 4)%N -> p`_i != 0. Proof. by move/coef_p->; apply: oner_neq0. Qed.

Let a i : (i < 4)%N -> monic_coef p i = 1.
Proof. by move=> lt_i; rewrite /monic_coef /lead_coef size_p !coef_p // divr1 normr1. Qed.

Let quotient i : (i < 3)%N -> `|p`_i / p`_i.+1| = 1.
Proof. by move=> lt_i; rewrite !coef_p ?divr1 ?normr1 // ltnW. Qed.

Example has_root : root p (-1).
Proof.
rewrite /root horner_poly !big_ord_recr big_ord0 /= !mul1r add0r subrr add0r.
by rewrite [_ ^+ 3]exprS mulN1r subrr.
Qed.

Example cauchy_instance z : root p z -> `|z| <= 2%:R.
Proof.
apply: (cauchy_radius_bound size_p); rewrite ?ltr0n // !big_ord_recr big_ord0 /= !coef_p //.
by rewrite normr1 !mul1r add0r -!natrX -!natrD ler_nat.
Qed.

Example zamfir_2_instance z : root p z -> `|z| <= 3%:R.
Proof.
by apply: (zamfir_2 size_p nonzero) => [i /ltnW lt_i|]; rewrite quotient ?mulr1 ?ler1n // ltnS.
Qed.

Example zamfir_3_instance z : root p z -> `|z| <= 1 + 1.
Proof.
rewrite -{1}(@quotient 2) //; apply: (zamfir_3 size_p nonzero) => // i /ltnW lt_i.
by rewrite quotient.
Qed.

(* Unit weights, after any number of squarings. *)
Example zamfir_5_instance m z (c := monic_coef (iter m (@graeffe C) p)) :
  root p z -> `|z| ^+ (2 ^ m) <= 1 + \sum_(i < 3) c i.
Proof.
have le_sum (i : 'I_3) : c i <= \sum_(i < 3) c i.
  by rewrite (bigD1 i) // ler_addl sumr_ge0 // => j _; apply: normr_ge0.
apply: (@zamfir_5 _ _ _ _ (fun=> 1) _ _ size_p (fun _ _ => ltr01)) => [|i /andP[_ lt_i]];
  rewrite mul1r divr1.
  by rewrite ler_paddl ?(le_sum ord0).
by rewrite ler_add2l (le_sum (Ordinal lt_i)).
Qed.

(* The parts {0, 1} and {2}. *)
Example partition_instance z : root p z -> `|z| <= 2%:R.
Proof.
apply: (@partition_bound _ _ _ 2 half _ _ size_p); rewrite ?ler1n //.
split=> [[|[|[|]]] //|[|[|[|]]] //||[|[|]] // _];
  by rewrite big_mkcond !big_ord_recr big_ord0 /= !a // ?add0r ?addr0.
Qed.

Example inverse_w_instance z : root p z -> `|z| <= 2%:R.
Proof.
apply: (inverse_w_bound (@nonzero 0 isT) size_p); rewrite ?a ?ler1n //.
by case=> [|[|]] // _; rewrite a // divr1.
Qed.

Example inverse_x_instance z : root p z -> `|z| <= 3%:R.
Proof.
apply: (@inverse_x_bound _ _ _ (@nonzero 0 isT) _ 1 _ size_p); rewrite ?a ?ler1n //.
- by case=> [|[|]].
- by rewrite divr1 -addrA.
- by case=> [|[|[|]]].
Qed.

(* The 2-by-2 matrix of ones. *)
Let A : 'M[C]_2 := const_mx 1.

Example has_eigenvalue_2 : eigenvalue A 2%:R.
Proof.
apply/eigenvalueP; exists (const_mx 1); last by apply/rV0Pn; exists 0; rewrite mxE oner_neq0.
by apply/rowP=> j; rewrite !mxE big_ord_recr big_ord1 !mxE !mulr1.
Qed.

Example gerschgorin_instance : exists i, `|2%:R - A i i| <= row_radius A (fun=> 1) i.
Proof. exact: gerschgorin_inclusion (fun=> ltr01) has_eigenvalue_2. Qed.

Example norm_instance z : eigenvalue A z -> `|z| <= 2%:R.
Proof.
apply: (@eigenvalue_norm_bound _ _ _ (fun=> 1) _ _ (fun=> ltr01)); left=> i.
by rewrite /row_sum big_ord_recr big_ord1 !mxE normr1 mulr1 divr1.
Qed.

(* The matrix polynomial I x + I. *)
Example matrix_cauchy_instance z :
  has_eigenvalue (\poly_(i < 2) (1 : 'M[C]_2)) z -> `|z| <= 1.
Proof.
have norm1 : norm_le true (1 : 'M[C]_2) 1.
  move=> i; rewrite (bigD1 i) //= big1 => [|j]; first by rewrite mxE eqxx normr1 addr0.
  by rewrite mxE eq_sym => /negPf->; rewrite normr0.
apply: (@matrix_cauchy_radius_bound _ _ true _ 1 (fun=> 1) 1 1); rewrite ?ltr01 //.
- by rewrite size_poly_eq ?oner_neq0.
- by rewrite coef_poly mul1mx.
- move=> i; rewrite coef_poly; case: ifP => // _ j.
  by rewrite big1 ?ler01 // => l _; rewrite mxE normr0.
- by rewrite big_ord1 !mul1r.
Qed.

End Examples.
