(* Rouché's theorem for polynomials on a disc, and Pellet's, over any numeric closed field. *)
From mathcomp Require Import all_ssreflect all_algebra ring.
From Rootcert Require Import roots quadrature.
Set Implicit Arguments.
Unset Strict Implicit.
Import Order.TTheory GRing.Theory Num.Theory.
Local Open Scope ring_scope.

Section Rouche.
Variable C : numClosedFieldType.
Implicit Types (p f g : {poly C}) (F G : C -> C) (a c z zeta r : C).

(* F winds n times: on the unit circle it has the argument of a rational function whose zeros s
   and poles t lie inside, with n more zeros than poles. *)
Definition winds F (n : nat) : Prop := exists c s t,
  [/\ inside s, inside t, size s = (n + size t)%N & forall z, `|z| = 1 ->
      exists2 w, 0 < w & F z = w * (c * (from_roots s).[z] / (from_roots t).[z])].

Lemma eq_winds F G n : F =1 G -> winds G n -> winds F n.
Proof. by move=> same [c [s [t [? ? ? arg]]]]; exists c, s, t; split=> // z /arg; rewrite same. Qed.

Lemma winds_const c : winds (fun=> c) 0.
Proof.
exists c, [::], [::]; split=> // z _; exists 1 => //.
by rewrite from_roots_nil hornerC divr1 mulr1 mul1r.
Qed.

Lemma windsM F G m n : winds F m -> winds G n -> winds (fun z => F z * G z) (m + n).
Proof.
move=> [c [s [t [in_s in_t size_s arg]]]] [c' [s' [t' [in_s' in_t' size_s' arg']]]].
exists (c * c'), (s ++ s'), (t ++ t'); rewrite /inside !all_cat !size_cat.
split; [exact/andP | exact/andP | by rewrite size_s size_s' addnACA |].
move=> z /[dup] /arg[w w_gt0 ->] /arg'[w' w'_gt0 ->]; exists (w * w'); first exact: mulr_gt0.
rewrite !from_roots_cat !hornerM invfM mulrACA; congr (_ * _).
by rewrite mulrACA [c * _ * _]mulrACA.
Qed.

Lemma winds_linear a : `|a| != 1 -> winds (fun z => z - a) (`|a| < 1)%R.
Proof.
have [a_lt1 _|a_gt1 _|//] := real_ltgtP (normr_real a) (real1 _).
  exists 1, [:: a], [::]; split; rewrite /= ?a_lt1 // => z _; exists 1; first exact: ltr01.
  by rewrite from_roots_cons from_roots_nil mulr1 hornerXsubC hornerC divr1 !mul1r.
have a_gt0 : 0 < `|a| := lt_trans ltr01 a_gt1.
pose b := (a^-1)^*; have b_lt1 : `|b| < 1 by rewrite norm_conjC normfV invf_lt1.
exists (- a), [:: 0], [:: b]; split; rewrite /= ?b_lt1 ?normr0 ?ltr01 // => z on_circle.
have z_neq_b : z - b != 0.
  by rewrite subr_eq0; apply: contraTneq b_lt1 => <-; rewrite on_circle ltxx.
exists (`|z - b| ^+ 2); first by rewrite exprn_gt0 ?normr_gt0.
rewrite !from_roots_cons from_roots_nil !mulr1 !hornerXsubC normCK.
transitivity (- a * (z * (z - b)^*)); last by move: (b) (_^*) z_neq_b => y x ?; field.
by rewrite -reflect_factor // conjCK; field; rewrite -normr_gt0.
Qed.

Lemma winds_poly zeta r p : 0 < r -> (forall z, `|z - zeta| = r -> ~~ root p z) ->
  winds (fun z => p.[r * z + zeta]) (roots_in_disc zeta r p).
Proof.
move=> r_gt0 rim; have p_neq0 := holds_exactly_neq0 r_gt0 (conj erefl rim).
have : all (fun a => `|a - zeta| != r) (roots p).
  by apply/allP=> a; rewrite mem_roots //; apply: contraTneq => /rim.
rewrite /roots_in_disc {2}[p]rootsE; elim: (roots p) => [_|a s IH /andP[off_rim /IH rest]].
  by apply: eq_winds (winds_const (lead_coef p)) => z; rewrite from_roots_nil hornerZ hornerC mulr1.
have r_neq0 := lt0r_neq0 r_gt0; have := @winds_linear ((a - zeta) / r).
rewrite normf_div (gtr0_norm r_gt0) ltr_pdivr_mulr // (can2_eq (divfK _) (mulfK _)) // mul1r.
move=> /(_ off_rim) factor; apply: eq_winds (windsM (winds_const r) (windsM factor rest)) => z.
by rewrite from_roots_cons !hornerZ hornerM hornerXsubC; move: (lead_coef p) _.[_] => c x; field.
Qed.

Lemma winds_le F G m n : winds F m -> winds G n ->
  (forall z, `|z| = 1 -> 0 < 'Re (F z / G z)) -> (n <= m)%N.
Proof.
move=> [c [s [t [in_s in_t size_s arg]]]] [c' [s' [t' [in_s' in_t' size_s' arg']]]] positive.
rewrite leqNgt; apply/negP=> lt_mn.
apply: (@quotient_not_positive _ (t ++ s') ((c / c') *: from_roots (s ++ t'))).
- by rewrite /inside all_cat; apply/andP.
- rewrite (leq_trans (size_scale_leq _ _)) // size_from_roots !size_cat size_s size_s'.
  by rewrite -addnA [X in (_ < X)%N]addnCA ltn_add2r.
move=> z on_circle; have := positive z on_circle.
have [[w w_gt0 ->] [w' w'_gt0 ->]] := (arg z on_circle, arg' z on_circle).
have ratio_gt0 := divr_gt0 w_gt0 w'_gt0.
rewrite [(w' * _)^-1]invfM [w * _ * _]mulrACA (ReMl (gtr0_real ratio_gt0)) pmulr_rgt0 //.
congr (0 < 'Re _).
rewrite hornerZ !from_roots_cat !hornerM !invfM invrK.
move: (from_roots t).[z]^-1 (from_roots s').[z]^-1 c'^-1 => x y u.
by move: (from_roots s).[z] (from_roots t').[z] => v v'; ring.
Qed.

Lemma Re_near1_gt0 a : `|a| < 1 -> 0 < 'Re (1 + a).
Proof.
move=> a_lt1; rewrite -[a]opprK raddfB /= (Creal_ReP _ (real1 _)) subr_gt0.
by rewrite (le_lt_trans (leif_Re_Creal _)) ?normrN.
Qed.

Lemma Re_inv_gt0 a : 0 < 'Re a -> 0 < 'Re a^-1.
Proof.
move=> Re_gt0; have a_neq0 : a != 0 by apply: contraTneq Re_gt0 => ->; rewrite raddf0 ltxx.
have norm_gt0 : 0 < `|a| ^- 2 by rewrite invr_gt0 exprn_gt0 ?normr_gt0.
by rewrite invC_norm ReMl ?gtr0_real // Re_conj mulr_gt0.
Qed.

Theorem rouche zeta r f g n : 0 < r ->
  (forall z, `|z - zeta| = r -> `|g.[z] - f.[z]| < `|f.[z]|) ->
  holds_exactly zeta r f n -> holds_exactly zeta r g n.
Proof.
move=> r_gt0 close [<- rim_f].
have rim_g z : `|z - zeta| = r -> ~~ root g z.
  by move/close; apply: contraTN => /rootP->; rewrite sub0r normrN ltxx.
have positive z : `|z| = 1 -> 0 < 'Re (g.[r * z + zeta] / f.[r * z + zeta]).
  move=> on_circle; have : `|r * z + zeta - zeta| = r.
    by rewrite addrK normrM on_circle mulr1 gtr0_norm.
  move: (_ + zeta) => x /[dup] /rim_f f_neq0 /close near.
  rewrite -[g.[x]](subrK f.[x]) mulrDl divff // addrC Re_near1_gt0 //.
  by rewrite normf_div ltr_pdivr_mulr ?normr_gt0 ?mul1r.
have [winds_f winds_g] := (winds_poly r_gt0 rim_f, winds_poly r_gt0 rim_g).
split=> //; apply/eqP; rewrite eqn_leq (winds_le winds_g winds_f positive) andbT.
by apply: winds_le winds_f winds_g _ => z /positive/Re_inv_gt0; rewrite invf_div.
Qed.

(* Pellet: a_0, a_1, ... are the Taylor coefficients of f at zeta, and term k outweighs the rest. *)
Theorem pellet_count zeta r f n (a : nat -> C) (k : 'I_n) : 0 < r ->
  f = \sum_(i < n) a i *: ('X - zeta%:P) ^+ i ->
  \sum_(i < n | i != k) `|a i| * r ^+ i < `|a k| * r ^+ k ->
  holds_exactly zeta r f k.
Proof.
move=> r_gt0 -> dominant; apply: (@rouche _ _ (a k *: ('X - zeta%:P) ^+ k)) => //.
  move=> z on_rim; have term i : `|(a i *: ('X - zeta%:P) ^+ i).[z]| = `|a i| * r ^+ i.
    by rewrite hornerZ horner_exp hornerXsubC normrM normrX on_rim.
  rewrite horner_sum (bigD1 k) //= addrC addKr term (le_lt_trans (ler_norm_sum _ _ _)) //.
  by under eq_bigr do rewrite term.
apply: holds_exactlyZ.
  apply: contraTneq dominant => ->; rewrite normr0 mul0r le_gtF // sumr_ge0 // => i _.
  by rewrite mulr_ge0 // exprn_ge0 // ltW.
elim: (nat_of_ord k) => [|j IH]; first exact: holds_exactly1.
rewrite exprS; apply: (holds_exactlyM r_gt0 (@holds_exactly_XsubC _ _ _ _ true _) IH).
by rewrite subrr normr0.
Qed.

End Rouche.
