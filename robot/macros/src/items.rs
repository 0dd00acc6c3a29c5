//! The constants and functions of a robot, as text.

use crate::body::{operations, statements};
use crate::folded::{Folded, program_of};
use crate::names::identifiers;
use crate::portable::{self, Macros};
use crate::shape::Shape;
use chevalley::pga3::{Inertia, Motor, Twist, Wrench};
use chevalley_robot_model::urdf::Description;
use chevalley_robot_model::{Model, Options, Scratch, Solver};
use num_traits::Zero;
use proc_macro2::TokenStream;
use quote::{format_ident, quote};

const MOST_LINKS: usize = 256;
const MOST_JOINTS: usize = 64;
/// Of all the functions together. The compiler takes about ten seconds to check these.
const MOST_OPERATIONS: usize = 400_000;

struct Writer<'w> {
    model: Model<Folded>,
    operations: usize,
    /// With the name of a function, it writes only that, and for fused functions to call.
    portable: Option<&'w str>,
    /// Those that have been written since they were last taken.
    names: Vec<String>,
}

pub fn items(
    robot: &Description,
    options: Options,
    macros: &Macros,
) -> Result<TokenStream, String> {
    let too_large = |what: String| {
        format!("with {what}, this robot is too large to compile: load it with `Robot::from_urdf`")
    };
    let (links, joints) =
        (robot.links.len(), robot.links.iter().filter(|link| link.drive.is_some()).count());
    if links > MOST_LINKS || joints > MOST_JOINTS {
        return Err(too_large(format!("over {MOST_LINKS} links or {MOST_JOINTS} moving joints")));
    }
    let lexed = |text: String| text.parse::<TokenStream>().map_err(|error| error.to_string());
    let mut writer = Writer::new(robot, options, None);
    let mut items = lexed(constants(robot, &writer.model) + &writer.whole_robot(links))?;
    // Through a glob, they give way to the user's own macros of these names.
    let own = macros.of(None, &writer.take_names(&["DOF", "POSITIONS"]));
    items.extend(
        quote!(mod __robot_macros { #own } #[allow(unused_imports)] pub use __robot_macros::*;),
    );
    let names: Vec<&str> = robot.links.iter().map(|link| link.name.as_str()).collect();
    for (link, identifier) in identifiers(&names).into_iter().enumerate() {
        let doc = format!(
            "The link `{}`.",
            names[link].replace(|it: char| it.is_control() || it == '`', " ")
        );
        let (functions, body) = (writer.link(link, robot.span(link)), robot.links[link].body());
        let inside = lexed(format!("use super::__robot; {functions}{}", inertia(body)))?;
        let (identifier, macros) = (
            format_ident!("{identifier}"),
            macros.of(Some(link), &writer.take_names(&["INDEX", "inertia"])),
        );
        items.extend(quote! {
            #[doc = #doc] #[allow(non_snake_case, dead_code, clippy::all)] pub mod #identifier { #inside #macros }
        });
        if writer.operations > MOST_OPERATIONS {
            return Err(too_large(format!("over {MOST_OPERATIONS} operations in its formulas")));
        }
    }
    Ok(items)
}

/// One item of the robot or of a `link`, in the language of fused functions.
pub fn portable_item(
    robot: &Description,
    options: Options,
    link: Option<usize>,
    name: &str,
) -> Option<String> {
    let mut writer = Writer::new(robot, options, Some(name));
    let index = |value: usize| format!("const {name}: usize = {value};");
    Some(match (name, link) {
        ("DOF", _) => index(writer.model.velocities),
        ("POSITIONS", _) => index(writer.model.positions),
        (_, None) => writer.whole_robot(robot.links.len()),
        ("INDEX", Some(link)) => index(link),
        ("inertia", Some(link)) => portable_inertia(robot.links.get(link)?.body()),
        (_, Some(link)) => robot.links.get(link).map(|_| writer.kinematics(link))?,
    })
}

fn constants(robot: &Description, model: &Model<Folded>) -> String {
    let (joints, links) = (robot.coordinates.len(), robot.links.len());
    let names: Vec<&str> =
        robot.coordinates.iter().map(|coordinate| coordinate.name.as_str()).collect();
    let link_names: Vec<&str> = robot.links.iter().map(|link| link.name.as_str()).collect();
    let limits: Vec<[f64; 2]> =
        robot.coordinates.iter().map(|coordinate| coordinate.limits).collect();
    let limits = format!("{limits:?}").replace("inf", "f64::INFINITY");
    let constant = |doc: &str, rest: String| {
        format!(
            "#[doc = {doc:?}] #[allow(dead_code, clippy::all, clippy::pedantic)] pub const {rest};"
        )
    };
    [
        constant(
            "How many numbers a velocity, an acceleration or a list of torques has.",
            format!("DOF: usize = {}", model.velocities),
        ),
        constant(
            "How many numbers a position has.",
            format!("POSITIONS: usize = {}", model.positions),
        ),
        constant(
            "The joints that move by themselves, in the order of the file.",
            format!("JOINTS: [&str; {joints}] = {names:?}"),
        ),
        constant(
            "The lowest and the highest position of each of those.",
            format!("LIMITS: [[f64; 2]; {joints}] = {limits}"),
        ),
        constant(
            "All the links, in the order of the file.",
            format!("LINKS: [&str; {links}] = {link_names:?}"),
        ),
    ]
    .concat()
}

fn inertia(body: Inertia<f64>) -> String {
    let numbers =
        format!("{:?}, {:?}, {:?}", body.mass(), body.center_of_mass().to_array(), body.tensor());
    format!(
        "/// Its inertia, in its own frame.
        #[must_use] #[inline] #[allow(clippy::pedantic)]
        pub fn inertia<T: __robot::RealOrLanes>() -> __robot::Inertia<T> {{ __robot::inertia({}) }}",
        numbers.replace("inf", "f64::INFINITY").replace("NaN", "f64::NAN")
    )
}

fn portable_inertia(body: Inertia<f64>) -> String {
    let list = |numbers: [f64; 3]| format!("[{}]", numbers.map(portable::literal).join(","));
    format!(
        "fn inertia() -> Inertia {{ Inertia::new({}, Point::from_array({}), [{}]) }}",
        portable::literal(body.mass()),
        list(body.center_of_mass().to_array()),
        body.tensor().map(list).join(",")
    )
}

fn zeros(count: usize) -> Vec<Folded> {
    vec![Folded::zero(); count]
}

/// What `fill` writes into this many numbers.
fn filled(count: usize, fill: impl FnOnce(&mut [Folded])) -> Vec<Folded> {
    let mut results = zeros(count);
    fill(&mut results);
    results
}

impl<'w> Writer<'w> {
    fn new(robot: &Description, options: Options, portable: Option<&'w str>) -> Self {
        Self { model: Model::new(robot, options), operations: 0, portable, names: Vec::new() }
    }

    /// Those of the functions so far, and some `others`.
    fn take_names(&mut self, others: &[&str]) -> Vec<String> {
        self.names.drain(..).chain(others.iter().map(|&name| name.to_owned())).collect()
    }

    fn whole_robot(&mut self, links: usize) -> String {
        let (positions, dof) = (self.model.positions, self.model.velocities);
        let position = || ("position", Shape::Numbers(positions));
        let state = |third: &'static str| {
            [position(), ("velocity", Shape::Numbers(dof)), (third, Shape::Numbers(dof))]
        };
        [
            self.function(
                ("link_poses", "The pose of each link in the world."),
                [position()],
                Shape::Motors(links),
                |mut solver, [position]| {
                    let mut poses = vec![Motor::identity(); links];
                    solver.link_poses(position, &mut poses);
                    poses.into_iter().flat_map(Motor::to_array).collect()
                },
            ),
            self.function(
                ("center_of_mass", "The centre of mass of all the links, in the world."),
                [position()],
                Shape::Point,
                |mut solver, [position]| solver.center_of_mass(position).to_array().into(),
            ),
            self.function(
                ("mass_matrix", "The matrix that takes accelerations to the torques that they need, by CRBA."),
                [position()],
                Shape::Matrix(dof),
                |mut solver, [position]| filled(dof * dof, |to| solver.mass_matrix(position, to)),
            ),
            self.function(
                ("inverse_dynamics", "The torques that give this acceleration, by RNEA."),
                state("acceleration"),
                Shape::Numbers(dof),
                |mut solver, [q, v, a]| filled(dof, |to| solver.inverse_dynamics(q, v, a, to)),
            ),
            self.function(
                ("forward_dynamics", "The acceleration that these torques give, by ABA. It is NaN if a joint moves no mass."),
                state("torques"),
                Shape::Numbers(dof),
                |mut solver, [q, v, torques]| filled(dof, |to| solver.forward_dynamics(q, v, torques, to)),
            ),
            self.function(
                ("gravity_torques", "The torques that hold the robot still."),
                [position()],
                Shape::Numbers(dof),
                |mut solver, [position]| filled(dof, |to| solver.gravity_torques(position, to)),
            ),
            self.function(
                ("external_torques", "The torques that act as these wrenches on the links do, each in its link's frame."),
                [position(), ("wrenches", Shape::Wrenches(links))],
                Shape::Numbers(dof),
                |mut solver, [position, wrenches]| {
                    let wrenches: Vec<Wrench<Folded>> = wrenches.as_chunks().0.iter().map(|&it| Wrench::from_array(it)).collect();
                    filled(dof, |to| solver.external_torques(position, &wrenches, to))
                },
            ),
            self.function(
                ("inverse_dynamics_derivatives", "The derivatives of `inverse_dynamics` by the position and by the velocity, a row for each torque."),
                state("acceleration"),
                Shape::Matrices(dof),
                |mut solver, state| filled(2 * dof * dof, |to| solver.inverse_dynamics_derivatives(state, to.split_at_mut(dof * dof).into())),
            ),
        ]
        .concat()
    }

    fn kinematics(&mut self, link: usize) -> String {
        let (positions, dof) = (self.model.positions, self.model.velocities);
        let has_slopes = self.portable.is_some() && !self.model.is_floating;
        let pose = self.function(
            ("pose", "Its pose in the world."),
            [("position", Shape::Numbers(positions))],
            Shape::Motor,
            |mut solver, [position]| {
                let pose = solver.link_pose(position, link);
                if has_slopes {
                    portable::with_slopes(pose, solver, position, link)
                } else {
                    pose.to_array()
                }
                .into()
            },
        );
        let jacobian = self.function(
            ("jacobian", "Its twist in its own frame, at a unit velocity of each coordinate."),
            [("position", Shape::Numbers(positions))],
            Shape::Twists(dof),
            |mut solver, [position]| {
                let mut columns = vec![Twist::zero(); dof];
                solver.jacobian(position, link, &mut columns);
                columns.into_iter().flat_map(Twist::to_array).collect()
            },
        );
        pose + &jacobian
    }

    fn link(&mut self, link: usize, span: f64) -> String {
        let (positions, kinematics) = (self.model.positions, self.kinematics(link));
        format!(
            "/// Its index in `LINKS`.
            pub const INDEX: usize = {link};
            {kinematics}
            /// Moves the joints within their limits, from `position` on, until this link is at a pose or its origin at a point.
            pub fn reach<T: __robot::Real>(target: impl __robot::Into<__robot::Target<T>>, position: &mut [T; {positions}]) -> __robot::Reach<T> {{
                __robot::reach(target.into(), position, (&super::LIMITS, f64::from_bits({})), pose, jacobian)
            }}",
            span.to_bits()
        )
    }

    fn function<const N: usize>(
        &mut self,
        (name, doc): (&str, &str),
        parameters: [(&str, Shape); N],
        result: Shape,
        compute: impl Fn(Solver<'_, Folded>, [&[Folded]; N]) -> Vec<Folded>,
    ) -> String {
        if self.portable.is_some_and(|wanted| wanted != name) {
            return String::new();
        }
        let inputs: usize = parameters.iter().map(|parameter| parameter.1.count()).sum();
        let program = program_of(inputs, |mut rest| {
            let arguments =
                parameters.each_ref().map(|it| rest.split_off(..it.1.count()).unwrap_or_default());
            compute(
                Solver {
                    model: &self.model,
                    scratch: &mut Scratch::new(&self.model),
                    sin_cos: Folded::sin_cos,
                },
                arguments,
            )
        });
        if self.portable.is_some() {
            let numbers: Vec<String> =
                parameters.iter().flat_map(|(name, shape)| shape.numbers_of(name)).collect();
            let declared =
                parameters.map(|(name, shape)| format!("{name}: {}", shape.name(""))).join(",");
            let (statements, results) = portable::statements(&program, &numbers);
            return format!(
                "fn {name}({declared}) -> {} {{ {statements} {} }}",
                result.name(""),
                result.value_of(&results)
            );
        }
        self.names.push(name.to_owned());
        let (outputs, convert, result) =
            (result.count(), result.conversion(), result.name("__robot::"));
        let operations = operations(&program);
        let body = statements(&program, inputs);
        self.operations += operations;
        let declared = parameters
            .each_ref()
            .map(|(name, shape)| format!("{name}: &{}", shape.name("__robot::")))
            .join(",");
        let passed = parameters.each_ref().map(|(name, shape)| match shape {
            Shape::Numbers(_) => (*name).to_owned(),
            _ => format!("__robot::of_wrenches({name}).as_flattened()"),
        });
        format!(
            "#[doc = {doc:?}] #[doc = \"\\nIt takes {operations} operations, beside its sines.\"]
            #[must_use] #[inline] #[allow(unused, clippy::all, clippy::pedantic, clippy::nursery, clippy::restriction)]
            pub fn {name}<T: __robot::RealOrLanes>({declared}) -> {result} {{
                use __robot::chevalley as _c;
                struct Own;
                impl __robot::Formula<{inputs}, {outputs}> for Own {{
                    #[inline(always)] fn run<T: __robot::RealOrLanes>(x: &[T; {inputs}], y: &mut [T; {outputs}]) {{ {body} }}
                }}
                __robot::{convert}(__robot::run::<T, Own, {inputs}, {outputs}>(&[{}]))
            }}",
            passed.join(",")
        )
    }
}
