//! The pairings against Miller's algorithm and PARI/GP.

mod errors;
mod pari;
mod small;
mod textbook;

use ena_cubical::Point;
use ena_field::LazyField;

fn point<F: LazyField>(point: textbook::Affine<F>) -> Point<F> {
    point.map_or(Point::identity(), |(x, y)| Point::new(x, y))
}
