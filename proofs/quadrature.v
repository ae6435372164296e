(* A mean value on the unit circle without analysis.

   Let A have all its roots in the open unit disc and let A# be its reflection in the circle.
   The solutions of z A(z) = A#(z) lie on the circle and are simple. Lagrange's formula at these
   nodes is a quadrature with positive weights that sends B/A to 0 whenever deg B < deg A.
   So the real part of such a quotient cannot be positive all round the circle. *)
From mathcomp Require Import all_ssreflect all_algebra ring.
From Rootcert Require Import roots.
Set Implicit Arguments.
Unset Strict Implicit.
Import Order.TTheory GRing.Theory Num.Theory.
Local Open Scope ring_scope.

Section Quadrature.
Variable C : numClosedFieldType.
Implicit Types (B : {poly C}) (s : seq C) (a z : C).

Lemma deriv_from_roots s z : z \in s -> (from_roots s)^`().[z] = (from_roots (rem z s)).[z].
Proof.
move/from_roots_rem->; rewrite derivM derivXsubC mul1r hornerD hornerM hornerXsubC.
by rewrite subrr mul0r addr0.
Qed.

Lemma simple_roots_uniq s : {in s, forall z, (from_roots s)^`().[z] != 0} -> uniq s.
Proof.
move=> simple; apply: count_mem_uniq => z.
have [z_in_s|/count_memPn //] := boolP (z \in s).
rewrite (permP (perm_to_rem z_in_s)) /= eqxx; congr _.+1; apply/count_memPn.
by rewrite -root_from_roots /root -deriv_from_roots ?simple.
Qed.

Lemma lagrange s B : uniq s -> (size B <= size s)%N ->
  B = \sum_(z <- s) (B.[z] / (from_roots (rem z s)).[z]) *: from_roots (rem z s).
Proof.
move=> uniq_s size_B; apply/subr0_eq/(roots_geq_poly_eq0 _ uniq_s).
  apply/allP=> z z_in_s; rewrite /root hornerD hornerN horner_sum (bigD1_seq z) //=.
  rewrite big1 => [|y y_neq_z]; last first.
    rewrite hornerZ [X in _ * X](rootP _) ?mulr0 //.
    by rewrite root_from_roots mem_rem_uniq // inE eq_sym y_neq_z.
  by rewrite addr0 hornerZ divfK ?subrr // -rootE root_from_roots mem_rem_uniqF.
apply/leq_sizeP=> j le_sj; rewrite coefB coef_sum (leq_sizeP _ _ size_B) //.
rewrite big_seq big1 ?subr0 // => z z_in_s; rewrite coefZ nth_default ?mulr0 //.
by rewrite size_from_roots (leq_trans _ le_sj) // (perm_size (perm_to_rem z_in_s)).
Qed.

Lemma residues_cancel s B : uniq s -> (size B < size s)%N ->
  \sum_(z <- s) B.[z] / (from_roots s)^`().[z] = 0.
Proof.
move=> uniq_s size_B; transitivity B`_(size s).-1; last first.
  by apply: nth_default; case: (size s) size_B.
rewrite [in RHS](lagrange uniq_s (ltnW size_B)) coef_sum; apply: eq_big_seq => z z_in_s.
have /monicP := from_roots_monic (rem z s).
by rewrite coefZ /lead_coef size_from_roots size_rem //= => ->; rewrite mulr1 deriv_from_roots.
Qed.

Definition inside s := all (fun a => `|a| < 1) s.
Definition reflected s : {poly C} := \prod_(a <- s) (1 - a^* *: 'X).

Lemma reflected_cons a s : reflected (a :: s) = (1 - a^* *: 'X) * reflected s.
Proof. exact: big_cons. Qed.

Lemma horner_reflected_cons a s z : (reflected (a :: s)).[z] = (1 - a^* * z) * (reflected s).[z].
Proof. by rewrite reflected_cons hornerM hornerD hornerN hornerZ hornerX hornerC. Qed.

Lemma size_reflected s : (size (reflected s) <= (size s).+1)%N.
Proof.
elim: s => [|a s IH]; first by rewrite /reflected big_nil size_poly1.
rewrite reflected_cons mulrBl mul1r (leq_trans (size_add _ _)) // geq_max leqW //=.
rewrite size_opp -scalerAl (leq_trans (size_scale_leq _ _)) //.
by rewrite (leq_trans (size_mul_leq _ _)) // size_polyX.
Qed.

Lemma reflection_gap a z : `|1 - a^* * z| ^+ 2 - `|z - a| ^+ 2 = (1 - `|a| ^+ 2) * (1 - `|z| ^+ 2).
Proof. by rewrite !normCK !rmorphB rmorphM rmorph1 conjCK; move: (a^*) (z^*) => b y; ring. Qed.

Lemma reflected_within s z : inside s -> `|z| <= 1 ->
  `|(from_roots s).[z]| <= `|(reflected s).[z]| /\ (reflected s).[z] != 0.
Proof.
move=> + z_le1; elim: s => [_|a s IH /andP[a_lt1 /IH[le_s s_neq0]]].
  by rewrite from_roots_nil /reflected big_nil hornerC oner_neq0.
rewrite from_roots_cons horner_reflected_cons hornerM hornerXsubC !normrM; split.
  rewrite ler_pmul // -ler_sqr ?nnegrE // -subr_ge0 reflection_gap.
  by rewrite mulr_ge0 // subr_ge0 exprn_ile1 // ltW.
have : `|a^* * z| < 1 by rewrite normrM norm_conjC (le_lt_trans _ a_lt1) // ler_pimulr.
by rewrite mulf_eq0 (negPf s_neq0) orbF subr_eq0; apply: contraTneq => <-; rewrite normr1 ltxx.
Qed.

Lemma reflected_beyond s z : inside s -> 1 <= `|z| ->
  `|(reflected s).[z]| <= `|(from_roots s).[z]|.
Proof.
move=> + z_ge1; elim: s => [_|a s IH /andP[a_lt1 /IH le_s]].
  by rewrite from_roots_nil /reflected big_nil.
rewrite from_roots_cons horner_reflected_cons hornerM hornerXsubC !normrM.
rewrite ler_pmul // -ler_sqr ?nnegrE // -subr_le0 reflection_gap.
by rewrite mulr_ge0_le0 // ?subr_le0 ?exprn_ege1 // subr_ge0 exprn_ile1 // ltW.
Qed.

Lemma no_root_beyond s z : inside s -> 1 <= `|z| -> (from_roots s).[z] != 0.
Proof.
move=> /allP in_s z_ge1; rewrite -rootE root_from_roots.
by apply/negP=> /in_s; rewrite le_gtF.
Qed.

Lemma node_on_circle s z : inside s -> (reflected s).[z] = z * (from_roots s).[z] -> `|z| = 1.
Proof.
move=> in_s node; have [z_lt1|z_gt1|//] := real_ltgtP (normr_real z) (real1 _).
  have [] := reflected_within in_s (ltW z_lt1); rewrite node mulf_eq0 normrM.
  by move=> + /norP[_ A_neq0]; rewrite ler_pmull ?normr_gt0 // lt_geF.
have := reflected_beyond in_s (ltW z_gt1).
by rewrite node normrM ger_pmull ?normr_gt0 ?no_root_beyond ?(ltW z_gt1) // lt_geF.
Qed.

Lemma reflect_factor a z : `|z| = 1 -> 1 - a^* * z = z * (z - a)^*.
Proof. by move=> on_circle; rewrite rmorphB mulrBr -normCK on_circle expr1n mulrC. Qed.

(* The argument of A/A# increases along the circle, at the rate w. *)
Lemma argument_increases s z (A := from_roots s) (R := reflected s) : inside s -> `|z| = 1 ->
  exists2 w, 0 <= w & z * (A^`().[z] * R.[z] - A.[z] * R^`().[z]) = w * (A.[z] * R.[z]).
Proof.
rewrite {}/A {}/R => + on_circle; elim: s => [_|a s IH /andP[a_lt1 /IH[w w_ge0 rate]]].
  by exists 0 => //; rewrite from_roots_nil /reflected big_nil derivC !hornerC; ring.
have z_neq_a : z - a != 0.
  by rewrite subr_eq0; apply: contraTneq a_lt1 => <-; rewrite on_circle ltxx.
pose v := (1 - `|a| ^+ 2) / `|z - a| ^+ 2; exists (v + w).
  by rewrite addr_ge0 // divr_ge0 ?exprn_ge0 // subr_ge0 exprn_ile1 // ltW.
have rate_a : v * ((z - a) * (1 - a^* * z)) = z * (1 - a * a^*).
  rewrite reflect_factor // [_ * (z * _)]mulrCA -!normCK mulrCA divfK //.
  by rewrite expf_neq0 ?normr_eq0.
rewrite from_roots_cons reflected_cons !derivM derivXsubC derivB derivZ derivX derivC.
rewrite !(hornerD, hornerN, hornerM, hornerZ, hornerX, hornerC).
move: (from_roots s)^`().[z] (reflected s)^`().[z] rate => A' R'.
move: (from_roots s).[z] (reflected s).[z] (a^*) (v) rate_a => A R b {}v rate_a rate.
transitivity (v * ((z - a) * (1 - b * z)) * (A * R) + (z - a) * (1 - b * z) * (w * (A * R))).
  by rewrite -rate rate_a; ring.
by ring.
Qed.

Theorem quotient_not_positive s B : inside s -> (size B <= size s)%N ->
  ~ (forall z, `|z| = 1 -> 0 < 'Re (B.[z] / (from_roots s).[z])).
Proof.
move=> in_s size_B positive; pose D := from_roots (0 :: s) - reflected s.
have small : (size (- reflected s) < size (from_roots (0%R :: s)))%N.
  by rewrite size_opp size_from_roots ltnS size_reflected.
have def_D : D = from_roots (roots D).
  by rewrite {1}[D]rootsE lead_coefDl // (monicP (from_roots_monic _)) scale1r.
have size_nodes : size (roots D) = (size s).+1.
  by apply: succn_inj; rewrite -size_from_roots -def_D size_addl // size_from_roots.
have weight z : z \in roots D ->
    `|z| = 1 /\ exists2 w, 0 < w & D^`().[z] = (from_roots s).[z] * w.
  rewrite -root_from_roots -def_D /D from_roots_cons subr0 /root.
  rewrite hornerD hornerN hornerM hornerX subr_eq0 => /eqP/esym node.
  have on_circle := node_on_circle in_s node; split=> //.
  have [w w_ge0 rate] := argument_increases in_s on_circle.
  exists (1 + w); first exact: ltr_paddr.
  have [_] : _ /\ _ := reflected_within in_s (ltac:(by rewrite on_circle) : `|z| <= 1).
  move/mulIf; apply; rewrite mulrDr mulr1 [RHS]mulrDl [_ * w]mulrC -mulrA -rate.
  rewrite derivB derivM derivX !(hornerD, hornerN, hornerM, hornerX, hornerC) node.
  by move: (from_roots s)^`().[z] (reflected s)^`().[z] (from_roots s).[z] => A' R' A; ring.
have term z : z \in roots D -> 0 < 'Re (B.[z] / D^`().[z]).
  case/weight=> on_circle [w w_gt0 ->].
  by rewrite invfM mulrA ReMr ?rpredV ?gtr0_real // divr_gt0 ?positive.
have uniq_nodes : uniq (roots D).
  apply: simple_roots_uniq => z /term; rewrite -def_D.
  by apply: contraTneq => ->; rewrite invr0 mulr0 raddf0 ltxx.
have /(congr1 (fun x => 'Re x))/eqP : \sum_(z <- roots D) B.[z] / D^`().[z] = 0.
  by rewrite {2}def_D residues_cancel ?size_nodes.
rewrite raddf_sum raddf0 /= big_seq psumr_eq0 => [|z /term/ltW //].
case: (roots D) size_nodes term => // z nodes _ /(_ z (mem_head _ _)) /=.
by rewrite mem_head => /gt_eqF->.
Qed.

End Quadrature.
