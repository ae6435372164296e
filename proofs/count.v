(* Carstensen's Theorem 5.1 with h(r) < 1: the exact count.

   Groups join the representation one at a time. On the rim, the new polynomial is closer to
   (the old one) * (the diagonal factors of the new group) than that product is to zero, so
   Rouché's theorem carries the count along. The estimate needs one invariant: with Pi the product
   over the knots so far, |1 - Pi/f| + 1 <= 1/(1 - h) on the rim. *)
From mathcomp Require Import all_ssreflect all_algebra ring.
From Rootcert Require Import roots rouche representation.
Set Implicit Arguments.
Unset Strict Implicit.
Import Order.TTheory GRing.Theory Num.Theory.
Local Open Scope ring_scope.

(* The estimate for one more group, in numbers: y = 1 - Pi/f, w = z - alpha + b at the last knot,
   n is the part of the other knots, g the last gap, h the old sum and t the group's term. *)
Lemma joining_estimate (C : numFieldType) (y w b n g h t : C) (E := n * (1 - y) - b * y) :
    0 < g -> h + t < 1 -> `|y| + 1 <= (1 - h)^-1 -> `|n| + `|b| <= t * g -> g - `|b| <= `|w| ->
  `|E| < `|w| /\ `|1 - (w - b) * (1 - y) / (w + E)| + 1 <= (1 - (h + t))^-1.
Proof.
move=> g_gt0 sum_lt1; set u := (1 - h)^-1 => le_u le_tg le_w.
have u_gt0 : 0 < u by rewrite (lt_le_trans _ le_u) // ltr_paddl.
have h_neq1 : 1 - h != 0 by rewrite -invr_eq0 gt_eqF.
have rest_gt0 : 0 < 1 - (h + t) by rewrite subr_gt0.
have le_1y : `|1 - y| <= u by rewrite (le_trans (ler_norm_sub _ _)) // normr1 addrC.
have le_E : `|E| <= t * g * u - `|b|.
  rewrite ler_subr_addr (le_trans _ (ler_wpmul2r (ltW u_gt0) le_tg)) //.
  apply: le_trans (ler_add (ler_norm_sub _ _) (lexx _)) _.
  rewrite !normrM -addrA mulrDl ler_add ?ler_wpmul2l //.
  by rewrite -{2}[`|b|]mulr1 -mulrDr ler_wpmul2l.
pose margin := g * u * (1 - (h + t)); have margin_gt0 : 0 < margin by rewrite !mulr_gt0.
have le_margin : margin <= `|w| - `|E|.
  apply: le_trans (ler_sub le_w le_E); rewrite le_eqVlt; apply/predU1l.
  by rewrite /margin /u; move: `|b| => x; field.
split; first by rewrite -subr_gt0 (lt_le_trans margin_gt0).
have le_F := le_trans le_margin (ler_sub_norm_add w E).
have F_gt0 := lt_le_trans margin_gt0 le_F.
have -> : 1 - (w - b) * (1 - y) / (w + E) = y + (1 - y) * (1 - y) * (n + b) / (w + E).
  by move: F_gt0; rewrite normr_gt0 /E => F_neq0; field.
have -> : (1 - (h + t))^-1 = u + u * u * (t * g) / margin.
  by rewrite /margin /u; field; rewrite h_neq1 !gt_eqF.
apply: le_trans (ler_add (ler_norm_add _ _) (lexx _)) _.
rewrite addrAC ler_add // normf_div ler_pmul ?invr_ge0 ?lef_pinv // !normrM.
by rewrite ler_pmul ?mulr_ge0 ?ler_pmul // (le_trans (ler_norm_add _ _)).
Qed.

Section Count.
Variables (C : numClosedFieldType) (k : nat -> nat) (alpha b : nat -> nat -> C).
Variables (inner : pred nat) (zeta r : C). (* the index set I, the centre and the radius *)

(* How far the point a is from the rim; positive if it is on the side of group i. *)
Definition gap i a := if inner i then r - `|a - zeta| else `|a - zeta| - r.
Definition last_gap i := gap i (alpha i (k i).-1 - b i (k i).-1) + `|b i (k i).-1|.

(* Formula (7), and the condition that r lies in its domain, strictly between d and d-bar. *)
Definition h_term i :=
  \sum_(j < k i) `|b i j| / (last_gap i * \prod_(j <= mu < (k i).-1) gap i (alpha i mu)).
Definition h m := \sum_(i < m) h_term i.
Definition in_domain i :=
  [/\ (0 < k i)%N, 0 < last_gap i & forall mu, (mu < (k i).-1)%N -> 0 < gap i (alpha i mu)].

Local Notation head := (head_product alpha).
Local Notation F := (representation k alpha b).
Local Notation Pi := (knot_product k alpha).

Lemma gap_le_distance i a z : `|z - zeta| = r -> gap i a <= `|z - a|.
Proof.
move=> on_rim; have -> : z - a = (z - zeta) - (a - zeta) by ring.
by rewrite /gap -on_rim; case: ifP => _; [|rewrite [X in _ <= X]distrC]; apply: ler_sub_dist.
Qed.

Lemma gap_side i a : 0 < gap i a -> holds_exactly zeta r ('X - a%:P) (inner i).
Proof.
move=> gap_gt0; apply: holds_exactly_XsubC.
by move: gap_gt0; rewrite /gap; case: ifP; rewrite subr_gt0.
Qed.

Hypothesis r_gt0 : 0 < r.

Section Group.
Variable i : nat.
Hypothesis domain : in_domain i.
Let l := (k i).-1.
Let lower := \sum_(j < l) b i j *: head i j.
Let lower_bound := \sum_(j < l) `|b i j| / \prod_(j <= mu < l) gap i (alpha i mu).

Let def_k : k i = l.+1. Proof. by case: domain => /prednK. Qed.
Let last_gap_gt0 : 0 < last_gap i. Proof. by case: domain. Qed.

Let gaps_gt0 j : 0 < \prod_(j <= mu < l) gap i (alpha i mu).
Proof. by case: domain => _ _ gaps; rewrite big_nat prodr_gt0 // => mu /andP[_ /gaps]. Qed.

Let lower_bound_ge0 : 0 <= lower_bound.
Proof. by rewrite sumr_ge0 // => j _; rewrite divr_ge0 // ltW. Qed.

Let h_termE : h_term i * last_gap i = lower_bound + `|b i l|.
Proof.
rewrite /h_term -/l def_k mulr_suml.
under eq_bigr do rewrite invfM mulrA mulrAC divfK ?gt_eqF //.
by rewrite big_ord_recr /= [X in _ / X]big_geq // divr1.
Qed.

Lemma h_term_ge0 : 0 <= h_term i.
Proof. by rewrite -(pmulr_lge0 _ last_gap_gt0) h_termE addr_ge0. Qed.

Let head_count j : (j <= l)%N -> holds_exactly zeta r (head i j) (j * inner i).
Proof.
elim: j => [_|j IH lt_jl]; first by rewrite head_product0; apply: holds_exactly1.
rewrite head_productS mulSnr; apply: (holds_exactlyM r_gt0 (IH (ltnW lt_jl))).
by apply: gap_side; case: domain => _ _; apply.
Qed.

Let lower_le z : `|z - zeta| = r -> `|lower.[z] / (head i l).[z]| <= lower_bound.
Proof.
move=> on_rim; rewrite horner_sum mulr_suml (le_trans (ler_norm_sum _ _ _)) // ler_sum // => j _.
have le_jl := ltnW (ltn_ord j); have [_ /(_ z on_rim) head_neq0] := head_count le_jl.
have -> : head i l = head i j * \prod_(j <= mu < l) ('X - (alpha i mu)%:P).
  by rewrite /head_product -!(big_mkord xpredT (fun mu => 'X - (alpha i mu)%:P)) -big_cat_nat.
rewrite hornerZ hornerM invfM mulrA mulfK // normf_div ler_wpmul2l //.
suff le_gaps : \prod_(j <= mu < l) gap i (alpha i mu) <=
               `|(\prod_(j <= mu < l) ('X - (alpha i mu)%:P)).[z]|.
  by rewrite lef_pinv ?posrE // (lt_le_trans _ le_gaps).
rewrite horner_prod normr_prod !big_nat ler_prod // => mu /andP[_ lt_mu].
by rewrite hornerXsubC gap_le_distance // ltW //; case: domain => _ _; apply.
Qed.

Definition invariant (f p : {poly C}) (sum : C) :=
  forall z, `|z - zeta| = r -> `|1 - p.[z] / f.[z]| + 1 <= (1 - sum)^-1.

Lemma join_group f p n sum (f' := f * group_product k alpha i + numerator k alpha b i * p) :
    0 <= sum -> sum + h_term i < 1 -> holds_exactly zeta r f n -> invariant f p sum ->
  holds_exactly zeta r f' (n + k i * inner i) /\
  invariant f' (p * group_product k alpha i) (sum + h_term i).
Proof.
move=> sum_ge0 sum_lt1 count_f inv; pose centre := alpha i l - b i l.
have count_both := holds_exactlyM r_gt0 count_f (head_count (leqnn l)).
have count_centre : holds_exactly zeta r ('X - centre%:P) (inner i).
  apply: gap_side; rewrite -(ltr_addr `|b i l|) -/(last_gap i).
  rewrite (@le_lt_trans _ _ (h_term i * last_gap i)) //; first by rewrite h_termE ler_addr.
  by rewrite gtr_pmull // (le_lt_trans _ sum_lt1) // ler_addr.
suff step z : `|z - zeta| = r ->
    `|f'.[z] - (f * head i l * ('X - centre%:P)).[z]| < `|(f * head i l * ('X - centre%:P)).[z]| /\
    `|1 - (p * group_product k alpha i).[z] / f'.[z]| + 1 <= (1 - (sum + h_term i))^-1.
  split=> [|z /step[] //]; rewrite def_k mulSnr addnA.
  by apply: rouche (holds_exactlyM r_gt0 count_both count_centre) => // z /step[].
move=> on_rim; have := count_both.2 z on_rim; rewrite rootM => /norP[f_neq0 head_neq0].
have [||] := @joining_estimate _ _ (z - centre) (b i l) (lower.[z] / (head i l).[z]) _ _ _
  last_gap_gt0 sum_lt1 (inv z on_rim).
- by rewrite h_termE ler_add2r lower_le.
- by rewrite addrK gap_le_distance.
set E := (_ * _ - _ * _); set w := z - centre => small next.
have -> : f'.[z] = f.[z] * (head i l).[z] * (w + E).
  rewrite /f' /group_product /numerator def_k head_productS big_ord_recr /= -/lower.
  rewrite !(hornerXsubC, hornerD, hornerM, hornerZ) /E /w /centre.
  move: f_neq0 head_neq0; rewrite /root; move: f.[z] p.[z] lower.[z] (head i l).[z] => x y u v.
  by move=> x_neq0 v_neq0; field; rewrite x_neq0.
rewrite /group_product def_k head_productS !hornerM !hornerXsubC -/w; split.
  by rewrite -mulrBr addrC addKr ![`|_ * _ * _|]normrM ltr_pmul2l // normr_gt0 mulf_neq0.
apply: le_trans next; rewrite le_eqVlt; apply/predU1l; congr (`|1 - _| + 1).
rewrite [(_ * (w + E))^-1]invfM [LHS]mulrA; congr (_ / _); rewrite /w /centre.
move: f_neq0 head_neq0; rewrite /root; move: f.[z] p.[z] (head i l).[z] => x y v.
by move=> x_neq0 v_neq0; field; rewrite x_neq0 v_neq0.
Qed.

End Group.

Lemma h_ge0 m : (forall i, (i < m)%N -> in_domain i) -> 0 <= h m.
Proof. by move=> domain; rewrite sumr_ge0 // => i _; apply/h_term_ge0/domain. Qed.

Lemma count_groups m : (forall i, (i < m)%N -> in_domain i) -> h m < 1 ->
  holds_exactly zeta r (F m) (\sum_(i < m) k i * inner i) /\ invariant (F m) (Pi m) (h m).
Proof.
elim: m => [_ _|m IH domain].
  rewrite representation0 /knot_product /h !big_ord0; split=> [|z _]; first exact: holds_exactly1.
  by rewrite hornerC divr1 subrr normr0 add0r subr0 invr1.
have [newest earlier] := (domain m (leqnn _), fun i lt_im => domain i (@leqW i.+1 m lt_im)).
rewrite representationS knot_productS /h !big_ord_recr /= -/(h m) => h_lt1.
have [|count inv] := IH earlier; first by rewrite (le_lt_trans _ h_lt1) // ler_addl h_term_ge0.
exact: (join_group newest (h_ge0 earlier)).
Qed.

(* Nothing is assumed of the knots: they may coincide, and the index set may be empty or full. *)
Theorem carstensen_count m (f : {poly C}) (c : C) :
    c != 0 -> f = c *: representation k alpha b m ->
    (forall i, (i < m)%N -> in_domain i) -> h m < 1 ->
  holds_exactly zeta r f (\sum_(i < m | inner i) k i).
Proof.
move=> c_neq0 -> domain /(count_groups domain)[count _]; apply: holds_exactlyZ => //.
by rewrite big_mkcond; under eq_bigr do rewrite -mulnbr.
Qed.

End Count.
