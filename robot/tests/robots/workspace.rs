#![expect(unsafe_code, reason = "an allocator that counts")]

use super::{robots, state};
use chevalley::pga3::{Point, Wrench};
use std::alloc::{GlobalAlloc, Layout, System};
use std::cell::Cell;

thread_local! {
    static ALLOCATIONS: Cell<usize> = const { Cell::new(0) };
}

struct Counting;

// SAFETY: it hands every call on.
unsafe impl GlobalAlloc for Counting {
    unsafe fn alloc(&self, layout: Layout) -> *mut u8 {
        ALLOCATIONS.set(ALLOCATIONS.get() + 1);
        // SAFETY: as the caller promises.
        unsafe { System.alloc(layout) }
    }

    unsafe fn dealloc(&self, start: *mut u8, layout: Layout) {
        // SAFETY: as the caller promises.
        unsafe { System.dealloc(start, layout) }
    }
}

#[global_allocator]
static ALLOCATOR: Counting = Counting;

#[test]
fn a_workspace_allocates_nothing_and_remembers_nothing() {
    for robot in robots() {
        let ([mut q, v, a, _], wrenches) =
            (state(&robot, 1), vec![Wrench::from_array([1.0; 6]); robot.links().len()]);
        let expected = (
            robot.inverse_dynamics(&q, &v, &a).unwrap(),
            robot.inverse_dynamics_derivatives(&q, &v, &a).unwrap(),
        );
        let mut room = robot.workspace();
        let before = ALLOCATIONS.get();
        for _ in 0..2 {
            assert!(
                room.link_poses(&q).is_ok()
                    && room.center_of_mass(&q).is_ok()
                    && room.mass_matrix(&q).is_ok()
            );
            assert!(room.forward_dynamics(&q, &v, &a).is_ok() && room.gravity_torques(&q).is_ok());
            assert!(room.external_torques(&q, &wrenches).is_ok());
            assert_eq!(room.inverse_dynamics(&q, &v, &a).unwrap(), expected.0);
            assert_eq!(room.inverse_dynamics_derivatives(&q, &v, &a).unwrap(), expected.1);
        }
        assert!(room.reach(2, Point::ORIGIN, &mut q).is_ok());
        assert!(before > 0 && ALLOCATIONS.get() == before);
    }
}
