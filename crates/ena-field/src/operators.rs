//! The operators of a field, in all their owned and borrowed forms.

/// Implements `+`, `−`, `*`, their assigning forms, negation, `Sum`, `Product` and `==` from
/// [`Ring`](crate::Ring) and `ConstantTimeEq`.
#[doc(hidden)]
#[macro_export]
macro_rules! ring_operators {
    ([$($generics:tt)*] $type:ty) => {
        $crate::ring_operators!([$($generics)*] $type, Add add AddAssign add_assign Linear plus);
        $crate::ring_operators!([$($generics)*] $type, Sub sub SubAssign sub_assign Linear minus);
        $crate::ring_operators!([$($generics)*] $type, Mul mul MulAssign mul_assign Ring times);

        impl<$($generics)*> core::ops::Neg for $type {
            type Output = $type;
            #[inline]
            fn neg(self) -> $type {
                $crate::Linear::negated(&self)
            }
        }

        impl<$($generics)*> core::ops::Neg for &$type {
            type Output = $type;
            #[inline]
            fn neg(self) -> $type {
                $crate::Linear::negated(self)
            }
        }

        impl<$($generics)*, Item: core::borrow::Borrow<$type>> core::iter::Sum<Item> for $type {
            fn sum<I: Iterator<Item = Item>>(items: I) -> Self {
                items.fold($crate::Linear::zero(), |sum: Self, item| sum + item.borrow())
            }
        }

        impl<$($generics)*, Item: core::borrow::Borrow<$type>> core::iter::Product<Item> for $type {
            fn product<I: Iterator<Item = Item>>(items: I) -> Self {
                items.fold($crate::Ring::one(), |product: Self, item| product * item.borrow())
            }
        }

        impl<$($generics)*> PartialEq for $type {
            #[inline]
            fn eq(&self, other: &Self) -> bool {
                $crate::subtle::ConstantTimeEq::ct_eq(self, other).into()
            }
        }

        impl<$($generics)*> Eq for $type {}
    };
    ([$($generics:tt)*] $type:ty, $Op:ident $op:ident $Assign:ident $assign:ident $Trait:ident $method:ident) => {
        $crate::ring_operators!(@binary [$($generics)*] $type, $type, $type, $Op $op $Trait $method);
        $crate::ring_operators!(@binary [$($generics)*] $type, $type, &$type, $Op $op $Trait $method);
        $crate::ring_operators!(@binary [$($generics)*] $type, &$type, $type, $Op $op $Trait $method);
        $crate::ring_operators!(@binary [$($generics)*] $type, &$type, &$type, $Op $op $Trait $method);

        impl<$($generics)*> core::ops::$Assign<$type> for $type {
            #[inline]
            fn $assign(&mut self, other: $type) {
                *self = $crate::$Trait::$method(self, &other);
            }
        }

        impl<$($generics)*> core::ops::$Assign<&$type> for $type {
            #[inline]
            fn $assign(&mut self, other: &$type) {
                *self = $crate::$Trait::$method(self, other);
            }
        }
    };
    (@binary [$($generics:tt)*] $type:ty, $left:ty, $right:ty, $Op:ident $op:ident $Trait:ident $method:ident) => {
        impl<$($generics)*> core::ops::$Op<$right> for $left {
            type Output = $type;
            #[inline]
            fn $op(self, other: $right) -> $type {
                <$type as $crate::$Trait>::$method(&self, &other)
            }
        }
    };
}
