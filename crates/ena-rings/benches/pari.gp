\\ Each function prints a race: the field, the curve, P, Q, r, PARI's value, its best time in
\\ milliseconds for `calls` calls, and its version.

race(E, u, P, Q, r, work) =
{
  my(best = oo, value, start);
  for(i = 1, runs,
    start = getwalltime();
    for(j = 1, calls, value = work(E, P, Q, r));
    best = min(best, getwalltime() - start));
  foreach([Str(u.p, "[u]/(", u.mod, ")"), E[1..5], P, Q, r, value, best, strjoin(version(), ".")], x, print(x));
}

\\ PARI's reduced value is `elltatepairing` and a power.
tate(u) = my(units = u.p^u.f - 1); (E, P, Q, r) -> elltatepairing(E, P, Q, r)^(units / r);
weil(u) = ellweilpairing;
complex(p) = ffgen(Mod(1, p) * ('x^2 + 1), 'u);

\\ y^2 = x^3 + x over F(p), for a 512-bit p = hr - 1, with a point of order r and the image of another
\\ under the distortion map.
distorted(pairing, bits) =
{
  my(r = randomprime([2^(bits - 1), 2^bits]), h, p);
  until(ispseudoprime(p), h = 4 * ((2^511 + random(2^510)) \ (4 * r) + 1); p = h * r - 1);
  my(u = complex(p), B = ellinit([1, 0], p), [P, Q] = vector(2, i, lift(ellmul(B, random(B), h)) * u^0));
  race(ellinit([1, 0], u), u, P, [-Q[1], Q[2] * u], r, pairing(u));
}

\\ A supersingular curve over F(p^2), for p = h*2^e - 1, with two points whose orders divide 2^e.
two_power(pairing, h, e, a = [0, 6, 0, 1, 0]) =
{
  my(u = complex(h * 2^e - 1), E = ellinit(a, u), [P, Q] = vector(2, i, ellmul(E, random(E), h)));
  race(E, u, P, Q, 2^e, pairing(u));
}

\\ G1, and G2 brought back from its twist, over F(p)[u]/(u^12 - 2u^6 + 2).
bls12_381(pairing) =
{
  my(z = -0xd201000000010000, r = z^4 - z^2 + 1, p = (z - 1)^2 * r / 3 + z);
  my(u = ffgen(Mod(1, p) * ('x^12 - 2*'x^6 + 2), 'u), i = complex(p));
  my(B = ellinit([0, 4], p), T = ellinit([0, 4 * (1 + i)]));
  my(P = lift(ellmul(B, random(B), (z - 1)^2 / 3)) * u^0);
  my(Q = [subst(c.pol, 'u, u^6 - 1) | c <- ellmul(T, random(T), ellcard(T) / r)]);
  race(ellinit([0, 4], u), u, P, [Q[1] / u^2, Q[2] / u^3], r, pairing(u));
}

\\ A multiple as long as the field is wide.
binary_field(f) =
{
  my(u = ffgen(Mod(1, 2) * f, 'u), E = ellinit([1, random(u), 0, 0, random(u)]), P = random(E));
  race(E, u, P, P, 2^(u.f - 1) + random(2^(u.f - 1)), (E, P, Q, n) -> ellmul(E, P, n));
}

setrand(1);
