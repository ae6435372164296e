(* The roots of a polynomial with multiplicity, and how many lie in a disc. *)
From mathcomp Require Import all_ssreflect all_algebra.
Set Implicit Arguments.
Unset Strict Implicit.
Import Order.TTheory GRing.Theory Num.Theory.
Local Open Scope ring_scope.

Section Roots.
Variable C : numClosedFieldType.
Implicit Types (p q : {poly C}) (s t : seq C) (a c z zeta r : C).

Definition from_roots s : {poly C} := \prod_(a <- s) ('X - a%:P).

(* Each root as often as its multiplicity: rootsE and roots_unique say so. *)
Definition roots p : seq C := sval (closed_field_poly_normal p).

(* The number of roots in the open disc, with multiplicity. *)
Definition roots_in_disc zeta r p : nat := count (fun z => `|z - zeta| < r) (roots p).

(* The disc holds exactly n roots, with multiplicity, and its rim holds none. *)
Definition holds_exactly zeta r p (n : nat) : Prop :=
  roots_in_disc zeta r p = n /\ forall z, `|z - zeta| = r -> ~~ root p z.

Lemma rootsE p : p = lead_coef p *: from_roots (roots p).
Proof. by rewrite /roots; case: closed_field_poly_normal. Qed.

Lemma from_roots_nil : from_roots [::] = 1.
Proof. exact: big_nil. Qed.

Lemma from_roots_cons a s : from_roots (a :: s) = ('X - a%:P) * from_roots s.
Proof. exact: big_cons. Qed.

Lemma from_roots_cat s t : from_roots (s ++ t) = from_roots s * from_roots t.
Proof. exact: big_cat. Qed.

Lemma from_roots_rem a s : a \in s -> from_roots s = ('X - a%:P) * from_roots (rem a s).
Proof. by move/perm_to_rem=> same; rewrite -from_roots_cons; apply: perm_big. Qed.

Lemma from_roots_monic s : from_roots s \is monic.
Proof. exact: monic_prod_XsubC. Qed.

Lemma size_from_roots s : size (from_roots s) = (size s).+1.
Proof. exact: size_prod_XsubC. Qed.

Lemma root_from_roots s z : root (from_roots s) z = (z \in s).
Proof. exact: root_prod_XsubC. Qed.

Lemma from_roots_inj s t : from_roots s = from_roots t -> perm_eq s t.
Proof.
elim: s t => [|a s IH] t same.
  by have := size_from_roots t; rewrite -same size_from_roots; case: (t).
have a_in_t : a \in t by rewrite -root_from_roots -same root_from_roots mem_head.
rewrite (permPr (perm_to_rem a_in_t)) perm_cons; apply: IH.
apply: (mulfI (monic_neq0 (monicXsubC a))).
by rewrite -from_roots_cons -from_roots_rem.
Qed.

Lemma roots_unique p c s : c != 0 -> p = c *: from_roots s -> perm_eq (roots p) s.
Proof.
move=> c_neq0 def_p; apply/from_roots_inj/(scalerI c_neq0).
have {1}-> : c = lead_coef p by rewrite def_p lead_coefZ (monicP (from_roots_monic s)) mulr1.
by rewrite -rootsE.
Qed.

Lemma mem_roots p z : p != 0 -> (z \in roots p) = root p z.
Proof. by move=> p_neq0; rewrite {2}[p]rootsE rootZ ?lead_coef_eq0 // root_from_roots. Qed.

Lemma size_roots p : p != 0 -> size p = (size (roots p)).+1.
Proof. by move=> p_neq0; rewrite {1}[p]rootsE size_scale ?lead_coef_eq0 // size_from_roots. Qed.

Section Disc.
Variables zeta r : C.

Lemma roots_in_disc_factored p c s : c != 0 -> p = c *: from_roots s ->
  roots_in_disc zeta r p = count (fun z => `|z - zeta| < r) s.
Proof. by move=> c_neq0 /(roots_unique c_neq0)/permP; apply. Qed.

Lemma holds_exactly_from_roots s : all (fun z => `|z - zeta| != r) s ->
  holds_exactly zeta r (from_roots s) (count (fun z => `|z - zeta| < r) s).
Proof.
move=> /allP off_rim; split.
  by apply: (roots_in_disc_factored (oner_neq0 _)); rewrite scale1r.
by move=> z /eqP; rewrite root_from_roots; apply: contraL => /off_rim.
Qed.

Lemma holds_exactly1 : holds_exactly zeta r 1 0.
Proof. by rewrite -from_roots_nil; apply: (@holds_exactly_from_roots [::]). Qed.

Lemma holds_exactly_XsubC a (inside : bool) :
  (if inside then `|a - zeta| < r else r < `|a - zeta|) ->
  holds_exactly zeta r ('X - a%:P) inside.
Proof.
have := @holds_exactly_from_roots [:: a]; rewrite /from_roots big_seq1 /= andbT addn0.
by case: inside => + side; rewrite ?(lt_gtF side) ?(gt_eqF side) ?side ?(lt_eqF side); apply.
Qed.

Lemma holds_exactlyZ c p n : c != 0 ->
  holds_exactly zeta r p n -> holds_exactly zeta r (c *: p) n.
Proof.
move=> c_neq0 [<- rim]; split=> [|z /rim]; last by rewrite rootZ.
have [->|p_neq0] := eqVneq p 0; first by rewrite scaler0.
apply: (@roots_in_disc_factored _ (c * lead_coef p)); last by rewrite -scalerA -rootsE.
by rewrite mulf_neq0 ?lead_coef_eq0.
Qed.

Hypothesis r_gt0 : 0 < r.

Lemma holds_exactly_neq0 p n : holds_exactly zeta r p n -> p != 0.
Proof.
case=> _ /(_ (r + zeta)); rewrite addrK gtr0_norm // => /(_ erefl).
by apply: contraNneq => ->; rewrite root0.
Qed.

Lemma holds_exactlyM p q m n : holds_exactly zeta r p m -> holds_exactly zeta r q n ->
  holds_exactly zeta r (p * q) (m + n).
Proof.
move=> /[dup] /holds_exactly_neq0 p_neq0 [<- rim_p] /[dup] /holds_exactly_neq0 q_neq0 [<- rim_q].
split=> [|z on_rim]; last by rewrite rootM negb_or rim_p ?rim_q.
rewrite -count_cat; apply: (@roots_in_disc_factored _ (lead_coef p * lead_coef q)).
  by rewrite mulf_neq0 ?lead_coef_eq0.
by rewrite from_roots_cat -scalerA scalerAr scalerAl -!rootsE.
Qed.

End Disc.

(* A count that holds for all radii just above r0 holds for the closed disc, even if r0 = 0. *)
Theorem closed_disc_count zeta r0 r1 p n : 0 <= r0 -> r0 < r1 ->
    (forall r, r0 < r <= r1 -> holds_exactly zeta r p n) ->
  count (fun z => `|z - zeta| <= r0) (roots p) = n.
Proof.
move=> r0_ge0 lt_r01 each; have /each outer : r0 < r1 <= r1 by rewrite lt_r01 lexx.
rewrite -outer.1; apply: eq_in_count => z.
rewrite mem_roots ?(holds_exactly_neq0 (le_lt_trans r0_ge0 lt_r01) outer) // => root_z.
have [le_r0|gt_r0] := real_leP (normr_real (z - zeta)) (ger0_real r0_ge0).
  by rewrite (le_lt_trans le_r0).
apply/esym; apply: contraTF root_z => /ltW le_r1.
by apply: (each `|z - zeta| _).2; rewrite ?gt_r0.
Qed.
End Roots.
