//! Whose turn it is to name the back end.

use core::cell::Cell;
use std::sync::{Mutex, MutexGuard, PoisonError};

use super::{ACTIVE, Backend, Relaxed};

static LOCK: Mutex<()> = Mutex::new(());
std::thread_local!(pub(super) static HELD: Cell<bool> = const { Cell::new(false) });

/// The right to choose the back end. Dropping it restores the one before.
pub(super) struct Turn {
    before: Backend,
    lock: Option<MutexGuard<'static, ()>>,
}

fn activate(backend: Backend) {
    ACTIVE.store(backend.index(), Relaxed);
    backend.set_switch();
}

impl Turn {
    pub(super) fn take(backend: Backend) -> Self {
        let outermost = !HELD.replace(true);
        let lock = outermost.then(|| LOCK.lock().unwrap_or_else(PoisonError::into_inner));
        let before = Backend::active();
        activate(backend);
        Self { before, lock }
    }
}

impl Drop for Turn {
    fn drop(&mut self) {
        activate(self.before);
        HELD.set(self.lock.is_none());
    }
}
