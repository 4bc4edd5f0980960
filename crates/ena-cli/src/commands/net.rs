//! `ena net`.

use std::path::PathBuf;

use anyhow::{Context, Result, ensure};
use ena_rings::{BigIndex, Curve, IBig, Net, Point, Rationals, text};

use crate::answer::{Answer, Format, Rectangle, Shown};
use crate::ground::Ground;
use crate::input::{CurveOptions, Input, Task};
use crate::limits::{self, RECTANGLE_TERMS};
use crate::watch::{Watch, WatchOptions};
use crate::{growth, orders, picture};

/// The number of rows and of columns where no end is given.
const DEFAULT_SIDE: u8 = 8;

#[derive(clap::Args)]
#[command(
    after_help = r#"Each i has a row, and each j a column. W(1,0) = W(0,1) = W(1,1) = 1.

Example:
  $ ena net --curve "y^2 + y = x^3 + x^2 - 2x" "(0, 0)" "(1, 0)" --to 3,4
  [ 0,  1,   1,  -5,  -31]
  [ 1,  1,   3,   8,   53]
  [ 1,  2,  -1, -19,  -33]
  [-3, -5, -13, -41, -350]"#
)]
pub struct Terms {
    #[command(flatten)]
    curve: CurveOptions,
    /// A point: "(x, y)", "[x, y]" or "(x : y : 1)". On a built-in curve also its encoding, G, G1 or G2
    p: String,
    /// Another, which is not -P
    q: String,
    /// Print the one term W(I,J)
    #[arg(long, value_name = "I,J", allow_hyphen_values = true, conflicts_with_all = ["from", "to", "svg"])]
    at: Option<String>,
    /// The first corner of a rectangle of terms [default: 0,0]
    #[arg(long, value_name = "I,J", allow_hyphen_values = true)]
    from: Option<String>,
    /// Its last corner, whose I --steps walks to [default: that of 8 by 8 terms]
    #[arg(long, value_name = "I,J", allow_hyphen_values = true)]
    to: Option<String>,
    /// Also draw the rectangle into this file, with its zeros marked
    #[arg(long, value_name = "FILE")]
    svg: Option<PathBuf>,
    #[command(flatten)]
    watch: WatchOptions,
}

struct Work<'a> {
    command: &'a Terms,
    input: &'a Input,
    format: Format,
    from: [IBig; 2],
    to: [IBig; 2],
    size: [usize; 2],
    watch: &'a Watch,
}

/// Two integers, in brackets or not.
fn corner(text: &str) -> Result<[IBig; 2]> {
    let [i, j] = text::list(&Rationals, text)?.map(ena_rings::RBig::into_parts);
    ensure!(
        i.1.is_one() && j.1.is_one(),
        "expected integers, found a fraction"
    );
    Ok([i.0, j.0])
}

impl Terms {
    pub fn run(&self, format: Format) -> Result<Answer> {
        let read = |name: &'static str, text: &Option<String>| {
            text.as_deref().map(corner).transpose().context(name)
        };
        let at = read("--at", &self.at)?;
        let from = read("--from", &self.from)?
            .or(at.clone())
            .unwrap_or_default();
        let to = read("--to", &self.to)?.or(at);
        let to = to.unwrap_or_else(|| from.each_ref().map(|n| n + DEFAULT_SIDE - 1));
        let side = |axis: usize| limits::count(&from[axis], &to[axis], RECTANGLE_TERMS);
        let size = [side(0)?, side(1)?];
        limits::check_count(size[0].saturating_mul(size[1]), RECTANGLE_TERMS)?;

        let input = &self.curve.with(&[("P", &self.p), ("Q", &self.q)])?;
        Watch::during(self.watch.steps, |watch| {
            input.run(
                watch,
                &Work {
                    command: self,
                    input,
                    format,
                    from,
                    to,
                    size,
                    watch,
                },
            )
        })
    }
}

impl Work<'_> {
    /// About how many digits the longest term has. It lies at a corner.
    fn digits<K: Ground>(&self, curve: &Curve<K>, [p, q]: &[Point<K::Element>; 2]) -> Result<f64> {
        let (field, net) = (curve.ring(), curve.net(p, q)?);
        if let Some(digits) = field.digits() {
            return Ok(digits);
        }
        let (of_p, of_q) = (curve.sequence(p)?, curve.sequence(q)?);
        let ends = |axis: usize| {
            [&self.from[axis], &self.to[axis]]
                .into_iter()
                .take(self.size[axis])
        };
        let corners = ends(0).flat_map(|i| ends(1).map(move |j| [i, j]));
        let digits = |[i, j]: [&IBig; 2]| {
            // Where P has order 2, the terms come from the net of Q and iP, and hold a j-th power of W(i,1).
            growth::net_digits(field, &net, [i, j]).unwrap_or_else(|| {
                let powers = (j.to_f64().value() / (i.to_f64().value().abs() + 4.0)).abs();
                growth::digits(field, &of_p, i) * (2.0 * powers + 1.0)
                    + growth::digits(field, &of_q, j)
            })
        };
        Ok(corners.map(digits).fold(0.0, f64::max))
    }

    fn index(&self, axis: usize, offset: usize) -> BigIndex {
        BigIndex::from(&(&self.from[axis] + offset))
    }

    /// By a walk in both directions for each 8 by 2 terms, unless P has order 2.
    fn by_blocks<K: Ground>(&self, field: &K, net: &Net<K>) -> Option<Vec<Vec<Shown>>> {
        let [height, width] = self.size;
        let mut rows = Vec::from_iter((0..height).map(|_| Vec::new()));
        self.watch
            .begin("terms", height.div_ceil(8) * width.div_ceil(2));
        for (eighth, rows) in rows.chunks_mut(8).enumerate() {
            for j in (0..width).step_by(2) {
                let block = net
                    .rows(&self.index(0, 8 * eighth + 3), &self.index(1, j))
                    .ok()?;
                for (row, term) in block
                    .iter()
                    .take(width - j)
                    .flat_map(|terms| terms.iter().enumerate())
                {
                    rows.get_mut(row)
                        .into_iter()
                        .for_each(|row| row.push(self.format.element(field, term)));
                }
                self.watch.advance(1);
            }
        }
        Some(rows)
    }

    /// By a walk to each i, and from there to each j.
    fn by_columns<K: Ground>(&self, field: &K, net: &Net<K>) -> Vec<Vec<Shown>> {
        let [height, width] = self.size;
        self.watch.begin("terms", height * (width + 1));
        let row = |i| {
            let of_i = net.column(&self.index(0, i));
            self.watch.advance(1);
            let term = |j| {
                let shown = self.format.element(field, &of_i.term(&self.index(1, j)));
                self.watch.advance(1);
                shown
            };
            (0..width).map(term).collect()
        };
        (0..height).map(row).collect()
    }
}

impl Task for Work<'_> {
    fn over<K: Ground>(&self, field: &K) -> Result<Answer> {
        let (observer, within) = (self.watch.observer(field), self.watch.part_observer(field));
        let (mut curve, points) = self.input.read(field)?;
        let [p, q] = &points;
        limits::check_digits(self.digits(&curve, &points)?, self.size[0] * self.size[1])?;
        if self.watch.shows_steps {
            curve = curve.observed(&observer);
            curve.net(p, q)?.block(&BigIndex::from(&self.to[0]));
        }

        let curve = curve.observed(&within);
        let (net, [i, j]) = (curve.net(p, q)?, self.from.each_ref().map(growth::steps));
        // Where elements do not grow, a far i is better walked to once for all j.
        let are_blocks_cheaper = field.digits().is_none() || i <= 8 * (j + 8);
        let rows = are_blocks_cheaper
            .then(|| self.by_blocks(field, &net))
            .flatten();
        let mut rows = rows.unwrap_or_else(|| self.by_columns(field, &net));
        field.check()?;
        if self.command.at.is_some() {
            return Ok(Answer::Value(rows[0].remove(0)));
        }
        let rectangle = Rectangle {
            from: self.from.clone(),
            rows,
        };
        if let Some(path) = &self.command.svg {
            let captions = [
                format!("curve {}", orders::show_curve(field, curve.coefficients())),
                format!("field {field}"),
                format!("P = {}", text::show_point(field, p)),
                format!("Q = {}", text::show_point(field, q)),
            ];
            picture::save(&rectangle, &captions, path)?;
        }
        Ok(Answer::Rectangle(rectangle))
    }
}
