(* Roots cannot jump a gap: if the roots of p + t g stay in two separated sets for 0 <= t <= 1,
   each set keeps its count.

   Were the count in the first set lower at t' than at t, a divided difference of (t' - t) g/q
   would be 1, where q collects the roots at t' in the second set. That divided difference is at
   most |t' - t| times a constant, so small steps keep the count. *)
From mathcomp Require Import all_ssreflect all_algebra.
From Rootcert Require Import roots.
Set Implicit Arguments.
Unset Strict Implicit.
Import Order.TTheory GRing.Theory Num.Theory.
Local Open Scope ring_scope.

Section Continuation.
Variable C : numClosedFieldType.
Implicit Types (f g h p : {poly C}) (s : seq C) (a c t z : C).

(* The divided difference of h at the knots s. *)
Definition difference s h := (h %% from_roots s)`_(size s).-1.

Lemma difference_nil h : difference [::] h = 0.
Proof. by rewrite /difference from_roots_nil modp1 coef0. Qed.

Lemma differenceD s g h : difference s (g + h) = difference s g + difference s h.
Proof. by rewrite /difference modpD coefD. Qed.

Lemma differenceZ s c h : difference s (c *: h) = c * difference s h.
Proof. by rewrite /difference modpZl coefZ. Qed.

Lemma leibniz a s z h :
  difference (a :: s) (('X - z%:P) * h) = difference s h + (a - z) * difference (a :: s) h.
Proof.
rewrite -['X](subrK a%:P) -addrA -polyCB mulrDl mul_polyC differenceD differenceZ; congr (_ + _).
have short : (size (h %% from_roots s)%R <= size s)%N.
  by rewrite -ltnS -size_from_roots ltn_modp monic_neq0 ?from_roots_monic.
rewrite /difference from_roots_cons {1}(divp_eq h (from_roots s)) mulrDr mulrCA.
rewrite modp_addl_mul_small; last first.
  rewrite -from_roots_cons size_from_roots ltnS (leq_trans (size_mul_leq _ _)) //.
  by rewrite size_XsubC.
rewrite mulrBl coefB coefCM coefXM /= (nth_default _ short) mulr0 subr0.
by case: eqP => // empty; rewrite nth_default // (leq_trans short) // empty.
Qed.

Section Separated.
Variables (near far : pred C) (R rho : C).
Hypotheses (R_ge0 : 0 <= R) (rho_ge1 : 1 <= rho) (near_le : forall a, near a -> `|a| <= R).
Hypothesis apart : forall a z, near a -> far z -> 2%:R <= `|a - z| * rho.

Let rho_gt0 : 0 < rho. Proof. exact: lt_le_trans ltr01 rho_ge1. Qed.
Let pow_ge0 n : 0 <= rho ^+ n. Proof. exact/exprn_ge0/ltW. Qed.

Lemma difference_bounded g :
  exists2 c, 0 <= c & forall s, all near s -> `|difference s g| <= c * rho ^+ size s.
Proof.
elim/poly_ind: g => [|g x [c c_ge0 bound]].
  by exists 0 => // s _; rewrite /difference mod0p coef0 normr0 mul0r.
exists (c + R * c + `|x|) => [|[_|a s /[dup] /bound le_as /andP[near_a /bound le_s]]].
- by rewrite !addr_ge0 ?mulr_ge0.
- by rewrite difference_nil normr0 mulr1 !addr_ge0 ?mulr_ge0.
rewrite differenceD mulrDl (le_trans (ler_norm_add _ _)) // ler_add //.
  rewrite [g * _]mulrC -['X]subr0 leibniz subr0 mulrDl (le_trans (ler_norm_add _ _)) // ler_add //.
    by rewrite (le_trans le_s) // ler_wpmul2l // ler_weexpn2l /=.
  by rewrite normrM -mulrA ler_pmul ?near_le.
apply: le_trans (ler_pemulr (normr_ge0 x) (exprn_ege1 _ rho_ge1)).
rewrite /difference modp_small ?coefC; first by case: eqP; rewrite ?normr0.
by rewrite size_from_roots size_polyC; case: eqP.
Qed.

(* A bound on the divided differences at the roots of f. *)
Definition small f h c :=
  forall s, all near s -> from_roots s %| f -> `|difference s h| <= c * rho ^+ size s.

Lemma small_quotient f h c z : far z -> small f (('X - z%:P) * h) c -> small f h (c * rho).
Proof.
move=> far_z bound; elim=> [_ _|a s IH /[dup] near_as /andP[near_a near_s] divides].
  have := bound [::] isT; rewrite from_roots_nil dvd1p !difference_nil normr0 !mulr1.
  by rewrite pmulr_lge0 //; apply.
have /(IH near_s) le_s : from_roots s %| f.
  by rewrite (dvdp_trans _ divides) // from_roots_cons dvdp_mulIr.
rewrite -(ler_pmul2l (ltr0Sn _ 1)).
apply: le_trans (ler_wpmul2r (normr_ge0 _) (apart near_a far_z)) _.
rewrite mulrAC -normrM [c * rho * _]mulrAC [X in _ <= X]mulrA ler_pmul2r // mulr_natl mulr2n.
rewrite -[(a - z) * _](addKr (difference s h)) -leibniz (le_trans (ler_norm_add _ _)) //.
by rewrite normrN ler_add ?bound //= exprS mulrA.
Qed.

Definition split_by n f := [/\ f \is monic, size f = n.+1 & forall z, root f z -> near z || far z].

Lemma count_cannot_drop g n : exists2 K, 0 <= K & forall f t,
  split_by n f -> split_by n (f + t *: g) -> `|t| * K < 1 ->
  (count near (roots f) <= count near (roots (f + t *: g)))%N.
Proof.
have [c c_ge0 bound] := difference_bounded g.
exists (c * rho ^+ n.+1) => [|f t [monic_f _ _] [monic_f' size_f' covered]]; first exact: mulr_ge0.
set f' := f + _ in monic_f' size_f' covered *; apply: contraTT; rewrite -ltnNge -!size_filter.
set inner := filter near (roots f'); set outer := filter (predC near) (roots f') => fewer.
have factors h : h \is monic ->
    h = from_roots (filter (predC near) (roots h)) * from_roots (filter near (roots h)).
  move/monicP=> lead; rewrite {1}[h]rootsE lead scale1r mulrC /from_roots !big_filter.
  exact: bigID.
have small_f' : small f f' (`|t| * c).
  move=> s near_s /modp_eq0 divides; rewrite differenceD {1}/difference divides coef0 add0r.
  by rewrite differenceZ normrM -mulrA ler_wpmul2l ?bound.
have far_outer : all far outer.
  apply/allP=> z; rewrite mem_filter mem_roots ?monic_neq0 //= => /andP[not_near /covered].
  by rewrite (negPf not_near).
have small_inner : small f (from_roots inner) (`|t| * c * rho ^+ size outer).
  move: small_f'; rewrite {1}(factors _ monic_f') -/inner -/outer.
  elim: (outer) far_outer (`|t| * c) => [_ x|z s IH /andP[far_z /IH {}IH] x].
    by rewrite from_roots_nil mul1r mulr1.
  by rewrite from_roots_cons -mulrA /= exprS [x * _]mulrA => /(small_quotient far_z)/IH.
pose knots := take (size inner).+1 (filter near (roots f)).
have size_knots : size knots = (size inner).+1 by apply: size_takel.
have := small_inner knots; rewrite /difference modp_small ?size_from_roots size_knots //=.
have /monicP := from_roots_monic inner; rewrite /lead_coef size_from_roots /= => ->.
have degree : (size outer + size inner = n)%N.
  by apply: succn_inj; rewrite -size_f' size_roots ?monic_neq0 // !size_filter addnC count_predC.
rewrite normr1 -!mulrA -exprD addnS degree => at_least_1; rewrite le_gtF // at_least_1 //.
  by apply/allP=> a /mem_take; rewrite mem_filter => /andP[].
rewrite (factors _ monic_f) dvdp_mull // -[X in _ %| from_roots X](cat_take_drop (size inner).+1).
by rewrite from_roots_cat dvdp_mulIl.
Qed.

Theorem continuation p g n : Num.archimedean_axiom C ->
    (forall t, 0 <= t <= 1 -> split_by n (p + t *: g)) ->
  count near (roots (p + g)) = count near (roots p).
Proof.
move=> archimedean path; have [K K_ge0 keeps] := count_cannot_drop g n.
have [N] := archimedean K; rewrite ger0_norm // => lt_KN.
have N_gt0 := le_lt_trans K_ge0 lt_KN; pose f j := p + (j%:R / N%:R) *: g.
have on_path j : (j <= N)%N -> split_by n (f j).
  by move=> le_jN; apply: path; rewrite divr_ge0 ?ler0n // ler_pdivr_mulr // mul1r ler_nat.
have short : `|N%:R^-1| * K < 1 by rewrite normfV normr_nat ltr_pdivr_mull // mulr1.
suff /(_ N (leqnn N)) : forall j, (j <= N)%N -> count near (roots (f j)) = count near (roots p).
  by rewrite /f divff ?gt_eqF // scale1r.
elim=> [_|j IH lt_jN]; first by rewrite /f mul0r scale0r addr0.
have forth : f j.+1 = f j + N%:R^-1 *: g by rewrite /f mulrSr mulrDl mul1r scalerDl addrA.
have back : f j = f j.+1 + (- N%:R^-1) *: g by rewrite forth scaleNr addrK.
have [here next] := (on_path _ (ltnW lt_jN), on_path _ lt_jN).
rewrite -IH ?(ltnW lt_jN) //; apply/eqP; rewrite eqn_leq; apply/andP; split.
  by rewrite back keeps -?back ?normrN.
by rewrite forth keeps -?forth.
Qed.

End Separated.
End Continuation.
