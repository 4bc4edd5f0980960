//! One suite for any group, against the chord-and-tangent rule in affine coordinates.

pub mod batches;
pub mod encodings;
pub mod law;
pub mod multiplication;
mod reference;
pub mod scalars;

/// Gives each curve a module with the whole suite.
macro_rules! group_suite {
    ($($name:ident: $Curve:ty),*) => {$(
        mod $name {
            use super::*;

            group_suite!(@tests $Curve, law:
                sums_follow_the_chord_and_tangent_rule
                constructors_check_what_they_promise
                batches_normalize_around_the_identity
                only_the_subgroup_is_torsion_free
                the_trait_clears_the_cofactor_and_nothing_else
            );
            group_suite!(@tests $Curve, multiplication:
                edge_scalars_multiply_by_the_group_law
                every_backend_multiplies_alike
                points_outside_the_subgroup_multiply_by_the_group_law
                scalars_with_the_longest_parts
                multi_scalar_products_equal_their_sums
            );
            group_suite!(@tests $Curve, batches:
                each_point_of_a_batch_gets_its_own_multiple
                a_bad_encoding_changes_no_other
                long_sums_and_short_multiples_follow_the_law
                buckets_take_equal_opposite_and_identity_points
                every_backend_tests_and_enters_the_subgroup
            );
            group_suite!(@tests $Curve, scalars: scalars_with_edge_limbs_match_big_integers);
            group_suite!(@tests $Curve, encodings:
                bytes_round_trip
                each_point_has_one_encoding
                bad_bytes_get_their_own_error
                text_and_serde_are_validated
            );
        }
    )*};
    (@tests $Curve:ty, $module:ident: $($test:ident)*) => {$(
        #[test]
        fn $test() {
            crate::groups::suite::$module::$test::<$Curve>();
        }
    )*};
}
