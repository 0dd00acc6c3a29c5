//! serde, bytemuck and approx, on the modules' types and on a user's own.

use chevalley::pga3::{Motor, Point};
use serde_json::{from_str, to_string};

mod own {
    chevalley::clifford_algebra! {
        p = 1, q = 1, scalar = i32, derive = [serde, bytemuck, approx];

        struct Event { r#type: e1, x: e2, s = 1/2 }
    }
}

/// Every later release reads these.
#[test]
fn the_stored_formats() {
    assert_eq!(to_string(&Point::new(1.0, 2.0, 3.0)).unwrap(), r#"{"x":1.0,"y":2.0,"z":3.0}"#);
    let text =
        r#"{"s":0.6,"e23":0.0,"e31":0.0,"e12":-0.8,"e0123":0.0,"e01":1.0,"e02":2.0,"e03":0.0}"#;
    let motor: Motor = from_str(text).unwrap();
    assert_eq!(to_string(&motor).unwrap(), text);
    assert_eq!(bytemuck::cast::<Motor, [f32; 8]>(motor), [0.6, 0.0, 0.0, -0.8, 0.0, 1.0, 2.0, 0.0]);
    assert_eq!(bytemuck::cast_slice::<f32, Point>(&[1.0, 2.0, 3.0]), [Point::new(1.0, 2.0, 3.0)]);

    assert_eq!(to_string(&own::E12).unwrap(), r#"{"e12":1}"#);
    let event = own::Event { r#type: 1.0, x: 2.0 };
    for text in [r#"{"x":2,"type":1}"#, "[1,2]"] {
        assert_eq!(from_str::<own::Event<f64>>(text).unwrap(), event);
    }
    assert!(
        approx::relative_eq!(event, event)
            && approx::ulps_ne!(event, own::Event { x: 2.1, ..event })
    );
}

#[test]
fn bad_fields_are_named() {
    for (text, message) in [
        (r#"{"x":1,"z":3}"#, "missing field `y`"),
        (r#"{"x":1,"x":3}"#, "duplicate field `x`"),
        (r#"{"x":1,"y":2,"z":3,"w":2}"#, "unknown field `w`"),
        ("[1,2]", "invalid length 2"),
    ] {
        assert!(from_str::<Point>(text).unwrap_err().to_string().contains(message), "{text}");
    }
}
