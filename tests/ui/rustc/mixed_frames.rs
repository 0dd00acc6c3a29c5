use chevalley::frames::{In, Pose};

chevalley::clifford_algebra!(p = 2);

struct World;
struct Hand;
struct Camera;

fn main() {
    let hand: Pose<World, Hand, Rotor> = Pose::new(Rotor::identity());
    let camera: Pose<Hand, Camera, Rotor> = Pose::new(Rotor::identity());
    let seen: In<Camera, Vector> = In::new(E1);
    let _ = camera * hand;
    let _ = hand.transform(seen);
    let _ = camera.transform(seen) + seen;
}
