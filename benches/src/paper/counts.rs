//! The paper's counts of operations, beside those of a counting field.

use anyhow::Result;
use ena_field::{Eager, Invert};
use ena_net::count::{Counted, Counter, Counts};
use ena_net::rank1::{Block, Divide, Rao, Triples, Unit};
use ena_net::rank2::{Algorithm, Recurrence, Same, first_terms};
use ena_net::{Digit, NetError};
use ena_pairing::bls12_381::Fq;
use ff::PrimeField;
use serde_json::{Value, json};

use super::markdown;

ena_net::counter!(struct Operations);
type Lazy = Counted<Fq, Operations>;

/// A small integer, with lazy or eager reduction.
trait Element: Invert + PartialEq {
    fn of(n: i64) -> Self {
        Self::one().times_small(n)
    }
}

impl<T: Invert + PartialEq> Element for T {}

pub struct Table {
    title: &'static str,
    /// The name of what the paper counts.
    measure: &'static str,
    /// A name, our counts, and the paper's if it has one.
    rows: Vec<(String, Counts, Option<usize>)>,
}

impl Table {
    pub fn markdown(&self) -> String {
        let paper = format!("the paper's {}", self.measure);
        let header = [
            "work",
            "products",
            "squarings",
            "inversions",
            "reductions",
            &paper,
        ];
        let rows = self.rows.iter().map(|(name, ours, paper)| {
            let ours = [
                ours.products,
                ours.squarings,
                ours.inversions,
                ours.reductions,
            ];
            let mut cells = vec![name.clone()];
            cells.extend(ours.map(|count| count.to_string()));
            cells.push(paper.map_or_else(String::new, |count| count.to_string()));
            cells
        });
        markdown::table(self.title, &header, rows)
    }

    pub fn json(&self) -> Value {
        let rows = self.rows.iter().map(|(name, ours, paper)| {
            json!({
                "work": name, "products": ours.products, "squarings": ours.squarings,
                "inversions": ours.inversions, "reductions": ours.reductions,
                "paper": paper.map(|count| json!({ self.measure: count })),
            })
        });
        json!({ "title": self.title, "rows": rows.collect::<Vec<_>>() })
    }
}

/// Tables 1 and 2, and the counts of Section 6.2.
pub fn all() -> Result<[Table; 3]> {
    Ok([initial_values(), rank_2_steps()?, rank_1_steps()])
}

fn initial_values() -> Table {
    /// For the point (1, 2).
    fn count<T: Element>([a, b]: [i64; 2]) -> Counts {
        let [a, b, x, y] = [a, b, 1, 2].map(T::of);
        Operations::count(|| first_terms(&a, &b, &x, &y)).1
    }
    let curves = [
        ("a, b ≠ 0", [1, 2], [10, 7]),
        ("b = 0", [3, 0], [8, 6]),
        ("a = 0", [0, 3], [6, 5]),
    ];
    let rows = curves.into_iter().flat_map(|(name, curve, [eager, lazy])| {
        [
            (
                format!("{name}, eager"),
                count::<Eager<Lazy>>(curve),
                Some(eager),
            ),
            (format!("{name}, lazy"), count::<Lazy>(curve), Some(lazy)),
        ]
    });
    Table {
        title: "Table 1: the initial values W(2,0), W(3,0) and W(4,0)",
        measure: "reductions",
        rows: rows.collect(),
    }
}

/// A step of the net of (2, 5) and (4, 9) on y² = x³ + 17.
fn rank_2_step<T: Element>(algorithm: Algorithm, digit: Digit) -> Result<Counts, NetError> {
    let [curve, p, q] = [[0, 17], [2, 5], [4, 9]].map(|pair| pair.map(T::of));
    let net = Recurrence::<Same<T>>::new(curve.each_ref(), p.each_ref(), q.each_ref())?;
    let block = net.start(algorithm, Digit::One);
    let (next, counts) = Operations::count(|| net.step(&block, digit));
    next.map(|_| counts)
}

/// The paper's 30 is the step with an inversion. Its listing, which has none, makes 35.
fn rank_2_steps() -> Result<Table> {
    let eager = ("eager", rank_2_step::<Eager<Lazy>> as fn(_, _) -> _);
    let lazy = ("lazy", rank_2_step::<Lazy> as fn(_, _) -> _);
    let mut rows = Vec::new();
    for (algorithm, (reduction, count), [double, double_add]) in [
        (Algorithm::Stange, eager, [42, 42]),
        (Algorithm::Improved, eager, [37, 40]),
        (Algorithm::Improved, lazy, [27, 30]),
        (Algorithm::InversionFree, lazy, [27, 35]),
    ] {
        for (step, digit, paper) in [
            ("Double", Digit::Zero, Some(double)),
            ("DoubleAdd", Digit::One, Some(double_add)),
            ("digit −1", Digit::MinusOne, None),
        ] {
            let name = format!("{algorithm}, {reduction}: {step}");
            rows.push((name, count(algorithm, digit)?, paper));
        }
    }
    Ok(Table {
        title: "Table 2, and Algorithm 2 for the last rows: a rank-2 step",
        measure: "reductions",
        rows,
    })
}

/// The paper's 18 is a slip: two triples, two plain minors and six pairs make 20.
fn rank_1_steps() -> Table {
    let block = Block::at_one(&[2, 3, 4].map(Lazy::of));
    let divide = Divide(Lazy::new(Fq::TWO_INV));
    let rao = Rao(|x: &Lazy| Lazy::new(x.value() * Fq::TWO_INV));
    let row = |name: &str, step: &dyn Fn() -> Block<Lazy>, paper| {
        (name.to_owned(), Operations::count(step).1, Some(paper))
    };
    Table {
        title: "Section 6.2: a lazy rank-1 step",
        measure: "products",
        rows: vec![
            row("Rao's", &|| block.double(&rao, &divide), 24),
            row("the paper's", &|| block.double(&Triples, &divide), 24),
            row("Rao's, W(2) = 1", &|| block.double(&rao, &Unit), 20),
            row(
                "the paper's, W(2) = 1",
                &|| block.double(&Triples, &Unit),
                18,
            ),
        ],
    }
}

#[test]
fn no_count_of_reductions_is_above_the_papers() {
    let [initial, steps, _] = all().unwrap();
    for (name, ours, paper) in initial.rows.iter().chain(&steps.rows) {
        let paper = paper.unwrap_or(usize::MAX);
        assert!((1..=paper).contains(&ours.reductions), "{name}");
    }
    let row = &steps.json()["rows"][4];
    assert_eq!(row["work"], "IENA, eager: DoubleAdd");
    assert_eq!([&row["reductions"], &row["paper"]["reductions"]], [40; 2]);
}
