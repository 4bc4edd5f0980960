\\ Prints the cases of the function that CASES names, for the seed in SEED. A case is a line: the right
\\ answer and then the command's arguments, with tabs between them. No net's step is used here.

case(answer, arguments) = print(strjoin([Str(a) | a <- concat([liftall(answer)], arguments)], "\t"));
point(P) = if(#P < 2, "O", Str("(", liftall(P[1]), ", ", liftall(P[2]), ")"));
signed(n) = random(2 * n + 1) - n;
nonzero(n) = (1 + random(n)) * (-1)^random(2);

\\ A generator of some field of p^k elements, and the arguments that name a curve over it.
field(p, k) =
{
  my(f);
  until(polisirreducible(f), f = Mod(1, p) * ('u^k + Pol(vector(k, i, random(p)), 'u)));
  ffgen(f, 'u);
}
on(E, u) = ["--field", if(u.f == 1, u.p, Str(u.p, "[u]/(", u.mod, ")")), "--curve", E[1..5]];
curve(u) = my(E); until(#E, E = ellinit(vector(5, i, random(u)))); E;
finite(E) = my(P); until(#P == 2, P = random(E)); P;

\\ Miller's function f(n,A) at P.
chord(E, A, B, P) =
{
  if(A == ellneg(E, B), return(P[1] - A[1]));
  my([x, y] = A, slope);
  slope = if(A == B, (3*x^2 + 2*E.a2*x + E.a4 - E.a1*y) / (2*y + E.a1*x + E.a3), (B[2] - y) / (B[1] - x));
  (P[2] - y - slope * (P[1] - x)) / (P[1] - elladd(E, A, B)[1]);
}
miller(E, A, P, n) =
{
  my(f = P[1]^0, T = A, bits = binary(abs(n)));
  for(i = 2, #bits,
    f = f^2 * chord(E, T, T, P); T = elladd(E, T, T);
    if(bits[i], f *= chord(E, T, A, P); T = elladd(E, T, A)));
  if(n < 0, 1 / (f * (P[1] - T[1])), f);
}

\\ W(n) from the group law, for a point of large order. It carries W(k), W(k+1) and kP.
term(E, P, n) =
{
  my(two = A -> 2*A[2] + E.a1*A[1] + E.a3, a = P[1]^0, b = two(P), K = P, bits = binary(abs(n)));
  for(i = 2, #bits,
    my(L = elladd(E, K, P), odd = a^2 * b^2 * (K[1] - L[1]));
    [a, b, K] = if(bits[i], [odd, b^4 * two(L), elladd(E, K, L)], [a^4 * two(K), odd, elladd(E, K, K)]));
  sign(n) * a;
}

\\ W(v + n*w) from W(v) and W(v + w), where W(w) = 1, and v and w stand for the points V and D.
along(E, V, D, first, second, n) =
{
  if(n < 0, return(along(E, elladd(E, V, D), ellneg(E, D), second, first, 1 - n)));
  for(k = 1, n, V = elladd(E, V, D); [first, second] = [second, second^2 * (D[1] - V[1]) / first]);
  first;
}
net(E, P, Q, i, j) = along(E, ellmul(E, P, i), Q, term(E, P, i), along(E, Q, P, 1, 1, i), j);

\\ Multiples, terms and runs up to the index `far`, a sum, and a term of the net up to `near`.
terms(E, P, Q, arguments, far, near, run = 33 + random(20)) =
{
  my(n = nonzero(far), i = nonzero(near), j = signed(near));
  foreach([Q, P], R, case(point(elladd(E, P, R)), concat([["add"], arguments, [P, R]])));
  case(point(ellmul(E, P, n)), concat([["mul"], arguments, [P, n]]));
  case(term(E, P, n), concat([["sequence"], arguments, [P, "--at", n]]));
  case(vector(run, k, term(E, P, n + k - 1)),
    concat([["sequence"], arguments, [P, "--from", n, "--to", n + run - 1]]));
  case(net(E, P, Q, i, j), concat([["net"], arguments, [P, Q, "--at", [i, j]]]));
}

large_fields() =
{
  foreach([[2, 64], [3, 41], [2^31 - 1, 5], [2^64 - 59, 1], [2^64 + 13, 3], [2^255 - 19, 2],
      [randomprime(2^700), 1], [2^2203 - 1, 1]], size,
    my(u = field(size[1], size[2]), E = curve(u));
    terms(E, finite(E), finite(E), on(E, u), 2^70, 40));
}

\\ Whether no small combination of the two points is the identity.
independent(E, P, Q) =
{
  for(i = 0, 12, for(j = -12, 12, if((i || j) && #elladd(E, ellmul(E, P, i), ellmul(E, Q, j)) < 2, return(0))));
  1;
}

\\ The curve through two random points. With the denominator 1 all of it is integral.
rationals() =
{
  foreach([1, 1, 1, 1, 1, 1, 2, 2, 3, 3, 6, 6], d,
    my(E, P, Q);
    until(#E && independent(E, P, Q),
      my([a1, a2, a3, x, y, y2] = vector(6, i, signed(5) / (1 + random(d))), rest);
      P = [x, y]; Q = [x + 1, y2];
      rest = [A[2]^2 + a1*A[1]*A[2] + a3*A[2] - A[1]^3 - a2*A[1]^2 | A <- [P, Q]];
      E = ellinit([a1, a2, a3, rest[2] - rest[1], rest[1] - (rest[2] - rest[1]) * x]));
    my(arguments = ["--curve", E[1..5]], two = 2*P[2] + E.a1*P[1] + E.a3);
    terms(E, P, Q, arguments, 12, 6);
    \\ PARI's even division polynomials have the factor W(2) once more.
    my(psi = vector(12, n, subst(elldivpol(E, n), 'x, P[1]) / if(n % 2, 1, two)));
    case(psi, ["sequence", "--first", psi[2..4], "--to", 12]));
}

\\ Orders that are even, composite or a multiple of P's, and a Q that is any point or a multiple of P.
any_order() =
{
  foreach([[2, 12], [2, 20], [3, 10], [5, 6], [29, 3], [631, 1], [65537, 2], [2^31 - 1, 1], [2^61 - 1, 1]], size,
    my(u = field(size[1], size[2]), units = u.p^u.f - 1, E, r, P);
    until(#P == 2,
      E = curve(u); r = gcd(ellcard(E), units); P = random(E);
      P = ellmul(E, P, ellorder(E, P) / gcd(ellorder(E, P), r)));
    foreach([random(E), random(E), P, ellneg(E, P), ellmul(E, P, 2), ellmul(E, P, -2)], Q,
      case(elltatepairing(E, P, Q, r)^(units / r), concat([["tate"], on(E, u), ["--order", r, P, Q]]))));
}

\\ P lies in F(p), whose Frobenius map has the trace t and multiplies Q by t - 1.
pairings(E, u, P, Q, r, t) =
{
  my(e = (u.p^u.f - 1) / r, arguments = concat(on(E, u), ["--order", r, P, Q]));
  case(elltatepairing(E, P, Q, r)^e, concat(["tate"], arguments));
  case(ellweilpairing(E, P, Q, r), concat(["weil"], arguments));
  case(miller(E, Q, P, t - 1)^e, concat([["ate"], arguments, if(r^2 > 16 * u.p, [], ["--trace", t])]));
}

embedding_degrees() =
{
  for(k = 2, 13,
    my(p, B, r, t, P, Q);
    until(#B && r > 3 && r != p && ellcard(B) % r^2 && (t - 1)^2 < r^2 && znorder(Mod(p, r)) == k,
      p = randomprime([50, 1000]); B = ellinit(vector(5, i, random(p)), p);
      if(#B, t = ellap(B); r = vecmax(factor(ellcard(B))[, 1])));
    my(u = field(p, k), E = ellinit(lift(B[1..5]), u), size = p^k + 1 - polsym('x^2 - t*'x + p, k)[k + 1]);
    until(#P == 2, P = ellmul(B, random(B), ellcard(B) / r));
    until(#Q == 2,
      Q = ellmul(E, random(E), size / r^valuation(size, r));
      while(#ellmul(E, Q, r) == 2, Q = ellmul(E, Q, r));
      Q = ellsub(E, [c^p | c <- Q], Q));
    pairings(E, u, lift(P) * u^0, Q, r, t));
}

supersingular() =
{
  my(r = randomprime([2^159, 2^160]), h, p);
  until(ispseudoprime(p), h = 4 * (2^350 + random(2^349)); p = h * r - 1);
  my(u = ffgen(Mod(1, p) * ('u^2 + 1), 'u), B = ellinit([1, 0], p), E = ellinit([1, 0], u));
  my([P, Q] = vector(2, i, lift(ellmul(B, random(B), h)) * u^0));
  Q = [-Q[1], Q[2] * u];
  my(arguments = concat(on(E, u), ["--order", r, P, Q]));
  case(elltatepairing(E, P, Q, r)^((p^2 - 1) / r), concat(["tate"], arguments));
  case(ellweilpairing(E, P, Q, r), concat(["weil"], arguments));
  \\ Any n that is p modulo r serves, and this one is long.
  case(miller(E, Q, P, r - 1)^((p^2 - 1) / r), concat([["ate"], arguments, ["--trace", r]]));
}

\\ What `ena info` says of a curve and a point.
facts(E, u, P, more = []) =
{
  my(q = u.p^u.f, n = ellcard(E), r = ellorder(E, P), group = concat(ellgroup(E), if(n == 1, [1], [])));
  my(lines = [Str("field: ", on(E, u)[2]), Str("points: ", n), Str("trace: ", q + 1 - n),
    Str("structure: ", strjoin([Str("Z/", a) | a <- group], " x ")),
    Str("supersingular: ", if(ellissupersingular(E), "yes", "no")), Str("order of P: ", r)]);
  if(n > 1, lines = concat(lines, [Str("r: ", r),
    Str("embedding degree: ", if(r % u.p, znorder(Mod(q, r)), "none (the characteristic divides r)"))]));
  case(strjoin(lines, "; "), concat([["info"], on(E, u), [P], more]));
}

\\ Fields on both sides of 36 elements, curves from a subfield, groups of the shape n by n, and a given count.
groups() =
{
  foreach([[2, 1], [3, 1], [2, 2], [5, 2], [2, 5], [37, 1], [41, 1], [7, 2], [2, 6], [3, 4], [2, 17], [3, 9],
      [1009, 1], [1009, 2], [2^31 - 1, 1], [2^44 + 7, 1]], size,
    my(u = field(size[1], size[2]), E = curve(u));
    facts(E, u, random(E)));
  foreach([[2, 15, 1], [2, 12, 3], [5, 12, 2], [103, 6, 1]], size,
    my([p, k, d] = size, u = field(p, k), E);
    until(#E, E = ellinit(vector(5, i, random(u)^((p^k - 1) / (p^d - 1)))));
    facts(E, u, random(E)));
  foreach([[43, 2, [1, 0]], [1019, 2, [0, 1]], [2^16 + 1, 1, [1, 0]], [2, 8, [0, 0, 1, 0, 0]]], size,
    my(u = field(size[1], size[2]), E = ellinit(size[3], u));
    facts(E, u, random(E)));
  my(u = field(2^64 + 13, 1), E = curve(u));
  facts(E, u, random(E), ["--count", ellcard(E)]);
}

\\ The lines that ena prints.
ena(arguments) = externstr(Str("\"$ENA\" '", strjoin([Str(a) | a <- arguments], "' '"), "'"));
after(text, mark) = strsplit(text, mark)[2];
inside(text) = strjoin(Vec(text)[2..-2]);

\\ The points of `ena basis`, which must have the order r and a pairing of that order.
basis(E, u, r) =
{
  my([P, Q] = [subst(eval(Str("[", inside(line), "]")), 'u, u) * u^0 | line <- ena(concat([["basis"], on(E, u), ["--order", r]]))]);
  if(!ellisoncurve(E, P) || !ellisoncurve(E, Q) || #ellmul(E, P, r) + #ellmul(E, Q, r) > 2, error("not of order ", r));
  if(fforder(ellweilpairing(E, P, Q, r), r) != r, error("not independent"));
  [P, Q];
}

\\ `info` gives the field and `basis` the points, and the pairings find their order and trace.
from_the_curve_alone() =
{
  foreach([[0, 1, 2], [0, 1, 3], [0, 1, 6], [2, 3, 4], [5, 2, 3]], size,
    my([p, d, k] = size, v, B, r);
    until(r > 3 && r != v.p && ellcard(B) % r^2 && (v.p^d - ellcard(B))^2 < r^2 && znorder(Mod(v.p^d, r)) == k,
      v = field(if(p, p, randomprime([50, 500])), d); B = curve(v); r = vecmax(factor(2 * ellcard(B))[, 1]));
    my(lines = ena(concat(["info"], on(B, v))), u = ffgen(Mod(1, v.p) * eval(after(lines[8], "]/")), 'u));
    my(a = if(#lines > 8, eval(after(lines[9], ": ")), [c.pol | c <- B[1..5]]), E = ellinit(subst(a, 'u, u) * u^0));
    if(u.f != d * k || minpoly(E.j) != minpoly(B.j), error("another field or curve"));
    my([P, Q] = basis(E, u, r), e = (u.p^u.f - 1) / r, arguments = concat(on(E, u), [P, Q]));
    case(ellweilpairing(E, P, Q, r), concat(["weil"], arguments));
    case(elltatepairing(E, P, Q, r)^e, concat(["tate"], arguments));
    case(miller(E, Q, P, u.p^d - ellcard(B))^e, concat(["ate"], arguments)));
}

\\ In a group Z/a x Z/b, where some prime of b divides a more often.
bases() =
{
  foreach([[3, 4, 2], [2, 6, 3], [61, 1, 4], [73, 1, 3], [211, 1, 6], [1201, 1, 5]], size,
    my([p, k, b] = size, u = field(p, k), E, group);
    until(#group == 2 && group[2] % b == 0 && gcd(group[1] / group[2], b) > 1, E = curve(u); group = ellgroup(E));
    my([P, Q] = basis(E, u, b));
    case(ellweilpairing(E, P, Q, b), concat([["weil"], on(E, u), [P, Q]])));
}

two_powers() =
{
  foreach([[1, 13], [3, 64], [5, 248]], size,
    my([h, e] = size, u = ffgen(Mod(1, h * 2^e - 1) * ('u^2 + 1), 'u), E = ellinit([0, 6, 0, 1, 0], u));
    my([P, Q] = vector(2, i, ellmul(E, random(E), h)), arguments = concat(on(E, u), ["--order", 2^e, P, Q]));
    case(elltatepairing(E, P, Q, 2^e)^((u.p^2 - 1) / 2^e), concat(["tate"], arguments));
    case(ellweilpairing(E, P, Q, 2^e), concat(["weil"], arguments)));
}

\\ The curve through two random points of a ring.
through(element) =
{
  my([a1, a2, a3, x, y, y2] = vector(6, i, element()), P = [x, y], Q = [x + 1, y2]);
  my(rest = [A[2]^2 + a1*A[1]*A[2] + a3*A[2] - A[1]^3 - a2*A[1]^2 | A <- [P, Q]]);
  [ellinit([a1, a2, a3, rest[2] - rest[1], rest[1] - (rest[2] - rest[1]) * x]), P, Q];
}
in_number_field(f) = () -> Mod(Pol(vector(poldegree(f), i, nonzero(9) / (1 + random(2))), 'w), f);

\\ Over Z/nZ and number fields no --field is given: the `Mod` of each coefficient names the ring.
more_rings() =
{
  foreach([(2^61 - 1) * (2^89 - 1), (2^31 - 1)^3], n,
    my([E, P, Q] = through(() -> Mod(random(n), n)));
    terms(E, P, Q, ["--curve", E[1..5]], 2^70, 40));
  foreach(['w^2 + 5, 'w^3 - 2, 'w^5 - 'w/2 + 3], f,
    my([E, P, Q] = through(in_number_field(f)));
    terms(E, P, Q, ["--curve", E[1..5]], 5, 4, 3));
  foreach(['u^163 + 'u^7 + 'u^6 + 'u^3 + 1, ffinit(2, 200, 'u), 'u^571 + 'u^10 + 'u^5 + 'u^2 + 1], f,
    my(u = ffgen(Mod(1, 2) * f, 'u), E = curve(u));
    terms(E, finite(E), finite(E), on(E, u), 2^70, 40, 3));
}

division_polynomials() =
{
  my(cases = (E, arguments) -> foreach([random(3), 3 + random(2), -5 - random(2), 7 + 2 * random(2), 10], n,
    case(liftall(elldivpol(E, n)), concat([["divpol"], arguments, [n]]))));
  foreach([[2, 1], [2, 5], [3, 2], [5, 1], [97, 1], [2^89 - 1, 3]], size,
    my(u = field(size[1], size[2]), E = curve(u));
    cases(E, on(E, u)));
  foreach([() -> nonzero(99) / (1 + random(3)), in_number_field('w^2 - 3), () -> Mod(random(10^30), (2^61 - 1)^2)], element,
    my(E = through(element)[1]);
    cases(E, ["--curve", E[1..5]]));
}

\\ Conway's polynomial by its definition.
conway(p, n) =
{
  my(lower = [[d, conway(p, d)] | d <- divisors(n), d < n]);
  forvec(c = vector(n, i, [0, p - 1]),
    my(f = Mod(1, p) * ('u^n + sum(i = 1, n, (-1)^i * c[i] * 'u^(n - i))));
    if(!c[n] || !polisirreducible(f), next);
    my(u = ffgen(f, 'u));
    if(fforder(u) == p^n - 1 && ![g | g <- lower, subst(g[2], 'u, u^((p^n - 1) / (p^g[1] - 1))) != 0], return(lift(f))));
}

conways() =
{
  foreach([[2, 2], [2, 6], [2, 12], [2, 61], [3, 6], [3, 9], [5, 4], [7, 3], [11, 5], [randomprime(150), 2]], size,
    my([p, n] = size);
    case(ffgen(Mod(1, p) * conway(p, n), 'u)^n, ["sequence", "--field", Str("GF(", p^n, ")"), "--first", ['u^n, 0, 0], "--at", 2]));
}

setrand(eval(getenv("SEED")));
eval(getenv("CASES"))();
quit;
