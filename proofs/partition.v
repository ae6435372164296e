(* The partition bound of Vander Meulen and Vanderwoerd, Theorem 5.2, corrected. *)
From mathcomp Require Import all_ssreflect all_algebra.
From Rootcert Require Import cauchy.
Set Implicit Arguments.
Unset Strict Implicit.
Import Order.TTheory GRing.Theory Num.Theory.
Local Open Scope ring_scope.

Section Partition.
Variable C : numFieldType.
Implicit Types (p : {poly C}) (B z : C) (part : nat -> nat).

(* Coefficient i < n lies in part number (part i) < t; part 0 is the paper's P_1.
   B bounds each term of the printed maximum. *)
Definition bounds_partition p n t part B :=
  [/\ forall i, (i < n)%N -> (part i < t)%N,
      forall i, (i < n)%N -> part i = 0%N -> (i + t <= n)%N,
      \sum_(i < n | part i == 0%N) monic_coef p i <= B &
      forall j, (0 < j < t)%N -> 1 + \sum_(i < n | part i == j) monic_coef p i <= B].

(* Parts of weight at most B - 1 do most harm at the highest powers, where they telescope. *)
Lemma parts_telescope (a : nat -> C) part B n (labels : seq nat) :
    (forall i, 0 <= a i) -> 1 <= B -> uniq labels ->
    {in labels, forall j, \sum_(i < n | part i == j) a i <= B - 1} ->
  \sum_(i < n | part i \in labels) a i * B ^+ i <= B ^+ n - B ^+ (n - size labels).
Proof.
move=> a_ge0 B_ge1; have B_ge0 := le_trans ler01 B_ge1.
elim: n labels => [|n IH] labels distinct light; first by rewrite big_ord0 subrr.
have lighter : {in labels, forall j, \sum_(i < n | part i == j) a i <= B - 1}.
  move=> j /light; apply: le_trans; rewrite [X in _ <= X]big_mkcond big_ord_recr -big_mkcond /=.
  by rewrite ler_addl; case: ifP.
have step k : B ^+ k.+1 - B ^+ k = (B - 1) * B ^+ k by rewrite mulrBl mul1r exprS.
have [used|unused] := boolP (part n \in labels); last first.
  rewrite big_mkcond big_ord_recr -big_mkcond /= (negPf unused) addr0.
  apply: le_trans (IH _ distinct lighter) _.
  have [le_sn|lt_ns] := leqP (size labels) n; last first.
    by rewrite (eqP lt_ns) (eqP (ltnW lt_ns)) ler_add2r ler_weexpn2l.
  rewrite subSn // ler_subr_addr addrAC -addrA -ler_subr_addl !step.
  by rewrite ler_wpmul2l ?subr_ge0 // ler_weexpn2l ?leq_subr.
rewrite (bigID (fun i : 'I_n.+1 => part i == part n)) /= (perm_size (perm_to_rem used)) subSS.
rewrite -[B ^+ n.+1](subrK (B ^+ n)) -addrA step; apply: ler_add.
  rewrite (eq_bigl (fun i : 'I_n.+1 => part i == part n)) => [|i]; last first.
    by apply/andb_idl => /eqP->.
  apply: le_trans (ler_wpmul2r (exprn_ge0 n B_ge0) (light _ used)); rewrite mulr_suml.
  by apply: ler_sum => i _; rewrite ler_wpmul2l // ler_weexpn2l // -ltnS.
rewrite big_mkcond big_ord_recr -big_mkcond /= eqxx andbF addr0.
under eq_bigl => i
  do rewrite andbC -[_ && _]/(part i \in [predD1 labels & part n]) -mem_rem_uniq //.
by apply: IH => [|j /mem_rem/lighter //]; apply: rem_uniq.
Qed.

(* The correction is 1 <= B. Parts may be empty, so the rows or the columns of a unit sparse
   companion matrix are a case of this. *)
Theorem partition_bound p n t part B z : size p = n.+1 ->
  bounds_partition p n t part B -> 1 <= B -> root p z -> `|z| <= B.
Proof.
move=> size_p [labelled low first_part other_parts] B_ge1.
have B_gt0 := lt_le_trans ltr01 B_ge1; apply: (monic_cauchy_bound size_p B_gt0).
rewrite (bigID (fun i : 'I_n => part i == 0%N)) /= -[B ^+ n](subrK (B ^+ (n - t.-1))).
rewrite [X in _ <= X]addrC; apply: ler_add.
  rewrite -(ler_pmul2l B_gt0); apply: le_trans (ler_wpmul2r (exprn_ge0 _ (ltW B_gt0)) first_part).
  rewrite mulr_sumr mulr_suml ler_sum // => i /eqP in_first.
  rewrite mulrCA -exprS ler_wpmul2l ?normr_ge0 // ler_weexpn2l // ltn_subRL addnC -addnS.
  by rewrite (ltn_predK (labelled _ (ltn_ord i))) low.
rewrite (eq_bigl (fun i : 'I_n => part i \in index_iota 1 t)) => [|i]; last first.
  by rewrite mem_index_iota labelled // lt0n andbT.
rewrite -subn1 -[(t - 1)%N](size_iota 1); apply: parts_telescope; rewrite ?iota_uniq //.
  by move=> i; apply: normr_ge0.
by move=> j; rewrite mem_index_iota ler_subr_addl; apply: other_parts.
Qed.

(* As printed, without 1 <= B: x^2 - 1/4 in one part has the bound 1/4 and the root 1/2. *)
Theorem partition_bound_printed_false :
  ~ (forall p n t part B z, p \is monic -> size p = n.+1 ->
       (forall j, (j < t)%N -> exists2 i, (i < n)%N & part i = j) ->
       bounds_partition p n t part B -> root p z -> `|z| <= B).
Proof.
pose z : C := 2%:R^-1; pose p : {poly C} := 'X^2 - (z ^+ 2)%:P.
have z_gt0 : 0 < z by rewrite invr_gt0 ltr0n.
have size_p : size p = 3%N by rewrite size_addl size_polyXn // size_opp size_polyC; case: eqP.
have monic_p : p \is monic by rewrite monicE /lead_coef size_p coefB coefXn coefC subr0.
move=> /(_ p 2%N 1%N (fun=> 0%N) (z ^+ 2) z monic_p) printed.
suff : `|z| <= z ^+ 2 by rewrite gtr0_norm // ler_pmulr // invf_ge1 ?ltr0n // lern1.
apply: (printed size_p).
- by case=> // _; exists 0%N.
- split=> // [i||[|j] //]; first by rewrite addn1.
  rewrite big_ord_recr big_ord1 /= /monic_coef (monicP monic_p) !divr1 !coefB !coefXn !coefC /=.
  by rewrite subrr normr0 addr0 sub0r normrN gtr0_norm ?exprn_gt0.
- by rewrite /root hornerD hornerN hornerXn hornerC subrr.
Qed.

End Partition.
