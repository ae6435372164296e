(* The rounding error of complex Horner evaluation with fused multiply-add in binary64:
   round to nearest even, gradual underflow. The format has no largest exponent; the caller
   rejects a result that is not finite. *)
From Coq Require Import Reals Lra Lia List.
From Flocq Require Import Core Relative.
Import ListNotations.
Local Open Scope R_scope.

(* Complex numbers as pairs. *)
Definition complex : Type := R * R.
Definition add (a b : complex) : complex := (fst a + fst b, snd a + snd b).
Definition sub (a b : complex) : complex := (fst a - fst b, snd a - snd b).
Definition mul (a b : complex) : complex :=
  (fst a * fst b - snd a * snd b, fst a * snd b + snd a * fst b).
Definition modulus (a : complex) : R := sqrt (fst a * fst a + snd a * snd a).

(* The kernel. proofs/check compares these two constants with the C++. *)
Definition kHornerErrorFactor : R := 3.
Definition kHornerUnderflow : R := bpow radix2 (-1021).
Definition u : R := bpow radix2 (-53).

Definition rnd : R -> R := round radix2 (FLT_exp (-1074) 53) ZnearestE.
Definition fma (a b c : R) : R := rnd (a * b + c).

Definition horner_step (z s c : complex) : complex :=
  let '(x, y) := z in let '(sr, si) := s in let '(cr, ci) := c in
  (fma sr x (fma (- si) y cr), fma sr y (fma si x ci)).

(* A list of coefficients starts with c_0, so the last one is used first. *)
Fixpoint horner (cs : list complex) (z : complex) : complex :=
  match cs with [] => (0, 0) | c :: rest => horner_step z (horner rest z) c end.

(* The sum of c_k z^k. *)
Fixpoint value (cs : list complex) (z : complex) : complex :=
  match cs with [] => (0, 0) | c :: rest => add c (mul (value rest z) z) end.

(* The sum of (|c_k| + kHornerUnderflow) |z|^k. *)
Fixpoint majorant (cs : list complex) (z : complex) : R :=
  match cs with
  | [] => 0
  | c :: rest => modulus c + kHornerUnderflow + majorant rest z * modulus z
  end.

Lemma modulus_ge0 a : 0 <= modulus a.
Proof. apply sqrt_pos. Qed.

Lemma modulus_sqr a : modulus a * modulus a = fst a * fst a + snd a * snd a.
Proof. apply sqrt_sqrt; nra. Qed.

Lemma modulus_le a m : 0 <= m -> fst a * fst a + snd a * snd a <= m * m -> modulus a <= m.
Proof. intros m_ge0 le_sqr; rewrite <- (sqrt_square m m_ge0); now apply sqrt_le_1_alt. Qed.

Lemma modulus_mul a b : modulus (mul a b) = modulus a * modulus b.
Proof. unfold modulus; rewrite <- sqrt_mult by nra; f_equal; simpl; ring. Qed.

Lemma modulus_add a b : modulus (add a b) <= modulus a + modulus b.
Proof.
  pose proof (modulus_ge0 a); pose proof (modulus_ge0 b).
  pose proof (modulus_sqr a); pose proof (modulus_sqr b).
  assert (fst a * fst b + snd a * snd b <= modulus a * modulus b) by apply sqrt_cauchy.
  apply modulus_le; simpl; lra.
Qed.

Lemma modulus_split a b c : a = add b c -> modulus a <= modulus b + modulus c.
Proof. intros ->; apply modulus_add. Qed.

Ltac complex_ring := apply injective_projections; simpl; ring.

Lemma u_value : u = / 9007199254740992.
Proof. reflexivity. Qed.

Lemma underflow_gt0 : 0 < kHornerUnderflow.
Proof. apply bpow_gt_0. Qed.

(* u * kHornerUnderflow is the smallest subnormal. *)
Lemma rnd_error x : exists e t, Rabs e <= u /\ Rabs t <= / 2 * (u * kHornerUnderflow) /\
  rnd x - x = x * e + t.
Proof.
  destruct (error_N_FLT radix2 (-1074) 53 eq_refl (fun n => negb (Z.even n)) x)
    as (e & t & le_e & le_t & _ & rounded).
  exists e, t; repeat split.
  - apply (Rle_trans _ _ _ le_e); rewrite u_value; simpl; lra.
  - unfold u, kHornerUnderflow; now rewrite <- bpow_plus.
  - unfold rnd; rewrite rounded; ring.
Qed.

Definition rnd2 (a : complex) : complex := (rnd (fst a), rnd (snd a)).

Lemma sqr_le_of_abs x m : Rabs x <= m -> x * x <= m * m.
Proof. intros bound; apply Rabs_le_inv in bound; nra. Qed.

Lemma rnd2_error a : modulus (sub (rnd2 a) a) <= u * (modulus a + kHornerUnderflow).
Proof.
  destruct (rnd_error (fst a)) as (e & t & le_e & le_t & re).
  destruct (rnd_error (snd a)) as (e' & t' & le_e' & le_t' & im).
  apply sqr_le_of_abs in le_e, le_t, le_e', le_t'.
  assert (u_gt0 : 0 < u) by apply bpow_gt_0.
  pose proof underflow_gt0; pose proof (modulus_ge0 a).
  rewrite Rmult_plus_distr_l; eapply Rle_trans.
  - apply (modulus_split _ (fst a * e, snd a * e') (t, t')).
    unfold sub, add; simpl; now rewrite re, im.
  - apply Rplus_le_compat; apply modulus_le; cbn [fst snd]; try (apply Rmult_le_pos; lra).
    + replace (u * modulus a * (u * modulus a)) with (u * u * (modulus a * modulus a)) by ring.
      rewrite modulus_sqr.
      apply (Rmult_le_compat_l _ _ _ (Rle_0_sqr (fst a))) in le_e.
      apply (Rmult_le_compat_l _ _ _ (Rle_0_sqr (snd a))) in le_e'.
      unfold Rsqr in *; lra.
    + pose proof (Rle_0_sqr (u * kHornerUnderflow)); unfold Rsqr in *; lra.
Qed.

(* The inner pair of operations rounds c + i si z; the outer pair adds sr z and rounds. *)
Lemma horner_step_error z s c :
  modulus (sub (horner_step z s c) (add c (mul s z))) <=
  (2 * u + u * u) * (modulus c + kHornerUnderflow + modulus s * modulus z).
Proof.
  set (inner := add c (mul (0, snd s) z)); set (outer := add (rnd2 inner) (mul (fst s, 0) z)).
  assert (step : horner_step z s c = rnd2 outer).
  { destruct z as [x y], s as [sr si], c as [cr ci]; unfold horner_step, fma.
    replace (- si * y + cr) with (fst inner) by (simpl; ring).
    replace (si * x + ci) with (snd inner) by (simpl; ring).
    unfold rnd2; f_equal; f_equal; simpl; ring. }
  assert (le_inner : modulus inner <= modulus c + modulus s * modulus z).
  { eapply Rle_trans; [apply modulus_add|]; rewrite modulus_mul.
    apply Rplus_le_compat_l, Rmult_le_compat_r; [apply modulus_ge0|].
    apply sqrt_le_1_alt; simpl; nra. }
  assert (le_outer : modulus outer <= modulus (add c (mul s z)) + modulus (sub (rnd2 inner) inner))
    by (apply modulus_split; complex_ring).
  pose proof (modulus_add c (mul s z)) as le_exact; rewrite modulus_mul in le_exact.
  pose proof (rnd2_error inner); pose proof (rnd2_error outer).
  rewrite step; eapply Rle_trans.
  - apply (modulus_split _ (sub (rnd2 outer) outer) (sub (rnd2 inner) inner)); complex_ring.
  - rewrite u_value in *; lra.
Qed.

Lemma modulus_zero a : a = (0, 0) -> modulus a <= 0.
Proof. intros ->; apply modulus_le; simpl; lra. Qed.

Lemma value_le_majorant cs z : modulus (value cs z) <= majorant cs z.
Proof.
  induction cs as [|c rest IH]; simpl; [now apply modulus_zero|].
  eapply Rle_trans; [apply modulus_add|]; rewrite modulus_mul.
  pose proof underflow_gt0; pose proof (modulus_ge0 z); nra.
Qed.

(* z and the coefficients are any reals, so in particular any doubles. *)
Theorem horner_error_bound cs z : (Z.of_nat (length cs) <= 2 ^ 26)%Z ->
  modulus (sub (horner cs z) (value cs z)) <=
  kHornerErrorFactor * INR (length cs) * u * majorant cs z.
Proof.
  unfold kHornerErrorFactor; induction cs as [|c rest IH]; intros short.
  { simpl; rewrite Rmult_0_r; apply modulus_zero; complex_ring. }
  cbn [length horner value majorant] in *; rewrite S_INR.
  assert (shorter : (Z.of_nat (length rest) <= 2 ^ 26)%Z) by lia.
  specialize (IH shorter); apply IZR_le in shorter; rewrite <- INR_IZR_INZ in shorter.
  change (2 ^ 26)%Z with 67108864%Z in shorter.
  pose proof (pos_INR (length rest)) as n_ge0; pose proof (value_le_majorant rest z) as le_value.
  set (n := INR (length rest)) in *; set (s := horner rest z) in *; set (v := value rest z) in *.
  set (M := majorant rest z) in *; pose proof (modulus_ge0 z) as z_ge0.
  assert (le_s : modulus s <= modulus v + modulus (sub s v)) by (apply modulus_split; complex_ring).
  assert (Mz_ge0 : 0 <= M * modulus z) by (pose proof (modulus_ge0 v); apply Rmult_le_pos; lra).
  assert (c_ge0 : 0 <= n * (modulus c + kHornerUnderflow))
    by (pose proof underflow_gt0; pose proof (modulus_ge0 c); apply Rmult_le_pos; lra).
  pose proof underflow_gt0; pose proof (modulus_ge0 c); pose proof (horner_step_error z s c).
  apply (Rmult_le_compat_r _ _ _ z_ge0) in IH, le_s, le_value.
  apply (Rmult_le_compat_r _ _ _ Mz_ge0) in shorter.
  eapply Rle_trans.
  - apply (modulus_split _ (sub (horner_step z s c) (add c (mul s z))) (mul (sub s v) z)).
    complex_ring.
  - rewrite modulus_mul, u_value in *; lra.
Qed.

(* The hypothesis can be met. *)
Example horner_instance z (cs := [(1, 0); (0, 1); (-2, 3)]) :
  modulus (sub (horner cs z) (value cs z)) <= 9 * u * majorant cs z.
Proof.
  replace 9 with (kHornerErrorFactor * INR (length cs)) by (unfold kHornerErrorFactor; simpl; ring).
  now apply horner_error_bound.
Qed.
