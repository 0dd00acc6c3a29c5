//! Every emitted shader: valid for naga, laid out as in Rust, and equal to the CPU on a device.

mod algebras;
mod cpu;
mod geometry;
mod modules;
#[path = "../../macros/generator/src/emit/shaders/reserved.rs"]
mod reserved;
mod skinning;

use bytemuck::{cast_slice, cast_slice_mut};
use chevalley_gpu::Gpu;
use cpu::{Source, Table};
use naga::valid::{Capabilities, ValidationFlags, Validator};
use naga::{Handle, Module, Type, TypeInner};
use std::fmt::Write;

const SAMPLES: usize = 32;
/// The time to compile a shader for a software device grows faster than its length.
const FUNCTIONS_AT_ONCE: usize = 3;

fn validated(module: Module) -> Module {
    Validator::new(ValidationFlags::all(), Capabilities::empty()).validate(&module).unwrap();
    module
}

fn wgsl(source: &str) -> Module {
    validated(
        naga::front::wgsl::parse_str(source)
            .unwrap_or_else(|it| panic!("{}", it.emit_to_string(source))),
    )
}

fn glsl(source: &str) -> Module {
    let source = format!("#version 450\n{source}\nlayout(local_size_x = 1) in;\nvoid main() {{}}");
    let module =
        naga::front::glsl::Frontend::default().parse(&naga::ShaderStage::Compute.into(), &source);
    validated(module.unwrap_or_else(|it| panic!("{}", it.emit_to_string(&source))))
}

#[test]
fn both_languages_are_valid_and_have_structs_of_packed_floats() {
    for table in algebras::all() {
        let modules = [wgsl(table.wgsl), glsl(table.glsl)];
        assert_eq!(modules[0].functions.len() + 1, modules[1].functions.len(), "{}", table.name);
        for (_, of) in modules.iter().flat_map(|module| module.types.iter()) {
            let is_tuple = of.name.as_ref().is_some_and(|it| it.starts_with("Tuple"));
            if let (TypeInner::Struct { members, span }, false) = (&of.inner, is_tuple) {
                assert!(members.iter().zip(0..).all(|(member, index)| member.offset == 4 * index));
                assert_eq!(*span as usize, 4 * members.len());
            }
        }
    }
}

fn compile_glsl(file: &str, preamble: &str, glsl: &str, rest: &str) {
    let path = format!("{}/{file}", env!("CARGO_TARGET_TMPDIR"));
    std::fs::write(&path, format!("{preamble}\n{glsl}\n{rest}\nvoid main() {{}}\n")).unwrap();
    let output = std::process::Command::new("glslangValidator").arg(&path).output();
    let output = output.expect("on Debian, `glslang-tools` has this");
    assert!(output.status.success(), "{}", String::from_utf8_lossy(&output.stdout));
}

/// The reference compiler is stricter than naga, and knows GLSL ES.
#[test]
fn glslang_compiles_each_after_the_documented_preamble() {
    let stages = [
        ("comp", "#version 450", "layout(local_size_x = 1) in;"),
        ("vert", "#version 330 core", ""),
        ("frag", "#version 300 es\nprecision highp float;", ""),
    ];
    let all = algebras::all().into_iter().map(|it| (it.name, it.glsl));
    for (name, glsl) in all.chain([("compound", algebras::compound::GLSL)]) {
        for (stage, preamble, rest) in stages {
            compile_glsl(&format!("{name}.{stage}"), preamble, glsl, rest);
        }
    }
}

#[test]
fn tuples_and_arrays_pass_in_and_out_of_a_shader_function() {
    glsl(algebras::compound::GLSL);
    let entry = "@group(0) @binding(0) var<storage> given: array<f32>;
        @group(0) @binding(1) var<storage, read_write> found: array<f32>;
        @compute @workgroup_size(1) fn entry() {
            let all = pairs(TupleRotorTBool(Rotor(1.0, 0.0), TupleTBool(given[0], false)), array(true));
            found[0] = all[0].item0.e2; found[1] = f32(all[0].item1); found[2] = f32(all[1].item1);
        }";
    let (source, mut found) = (format!("{}{entry}", algebras::compound::WGSL), [f32::NAN; 3]);
    Gpu::open()
        .unwrap()
        .run(&source, 1, &[cast_slice(&[5.0_f32])], cast_slice_mut(&mut found))
        .unwrap();
    assert_eq!(found, [5.0, 1.0, 0.0]);
}

#[test]
fn jacobians_agree_with_the_cpu() {
    use algebras::{planes, screws};
    type Jacobian = fn([f32; 6]) -> [[f32; 6]; 6];
    let cases: [(&str, &str, Jacobian); 2] = [
        (screws::WGSL, screws::GLSL, |b| screws::f_jacobian(screws::Bivector::from_array(b)).1),
        (planes::WGSL, planes::GLSL, |b| planes::f_jacobian(planes::Bivector::from_array(b)).1),
    ];
    let entry = "@group(0) @binding(0) var<storage> given: array<Bivector>;
        @group(0) @binding(1) var<storage, read_write> found: array<array<array<f32, 6>, 6>>;
        @compute @workgroup_size(1) fn entry(@builtin(workgroup_id) id: vec3u) {
            found[id.x] = f_jacobian(given[id.x]).item1;
        }";
    let inputs = [0.0, 1E-4, 0.2, 0.7, 1.5]
        .map(|size| [0.3, -0.8, 0.5, 1.0, 0.6, -0.4_f32].map(|it| it * size));
    for (wgsl, glsl, on_the_cpu) in cases {
        compile_glsl("jacobian.comp", "#version 430", glsl, "layout(local_size_x = 1) in;");
        let mut found = [[[f32::NAN; 6]; 6]; 5];
        Gpu::open()
            .unwrap()
            .run(&format!("{wgsl}{entry}"), 5, &[cast_slice(&inputs)], cast_slice_mut(&mut found))
            .unwrap();
        for (found, input) in found.iter().zip(inputs) {
            assert!(
                are_near(on_the_cpu(input).as_flattened(), found.as_flattened()),
                "{input:?}: {found:?}"
            );
        }
    }
}

#[test]
fn similarities_agree_with_the_cpu() {
    macro_rules! check {
        ($($module:ident: $($word:ident $name:ident),*);*) => {$({
            use chevalley::$module::{self as it, Similarity};
            let source = [it::GLSL, Similarity::GLSL].concat();
            glsl(&source);
            compile_glsl("similarity.frag", "#version 300 es\nprecision highp float;", &source, "");
            let [a, b] = [1.5, 0.4].map(|scale| {
                let twist = it::Bivector::from_array(std::array::from_fn(|index| scale - 0.3 * index as f32));
                Similarity::new(twist.exp(), scale)
            });
            $(
                let entry = format!(
                    "@group(0) @binding(0) var<storage> both: array<Similarity>;
                    @group(0) @binding(1) var<storage> x: {0};
                    @group(0) @binding(2) var<storage, read_write> found: {0};
                    @compute @workgroup_size(1) fn entry() {{
                        found = similarity_transform_{1}(similarity_geometric_similarity(both[0], similarity_inverse(both[1])), x);
                    }}",
                    stringify!($name),
                    stringify!($word)
                );
                let x = it::$name::from_array(std::array::from_fn(|index| 1.0 + index as f32));
                let (source, mut found) = ([it::WGSL, Similarity::WGSL, &entry].concat(), x.to_array());
                Gpu::open().unwrap().run(&source, 1, &[cast_slice(&[a, b]), cast_slice(&[x])], cast_slice_mut(&mut found)).unwrap();
                assert!(are_near(&(a * b.inverse()).transform(x).to_array(), &found), "{entry}");
            )*
        })*};
    }
    check!(
        pga3: point Point, direction Direction, vector Vector, bivector Bivector;
        pga2: point Point, direction Direction, vector Vector, bivector Bivector
    );
}

#[test]
fn constants_that_overflow_on_the_way_leave_a_shader_valid() {
    mod constants {
        chevalley::clifford_algebra! {
            p = 2, shaders = [wgsl, glsl];
            pub fn huge(a: T, v: Vector) -> T { ((v * 0.0).e1 + 1E30) * 2E29 * a * 1E-30 }
        }
    }
    wgsl(constants::WGSL);
    glsl(constants::GLSL);
}

#[test]
fn norms_in_a_shader_read_the_stored_fields() {
    mod drifted {
        chevalley::clifford_algebra! {
            p = 3, shaders = [wgsl];
            pub fn norms(r: Rotor) -> [T; 3] { [r.renormalize().s, Even::from(r).normalize().s, r.norm()] }
        }
    }
    let entry = "@group(0) @binding(0) var<storage> given: Rotor;
        @group(0) @binding(1) var<storage, read_write> found: array<f32, 3>;
        @compute @workgroup_size(1) fn entry() { found = norms(given); }";
    let (source, mut found) = (format!("{}{entry}", drifted::WGSL), [f32::NAN; 3]);
    Gpu::open()
        .unwrap()
        .run(&source, 1, &[cast_slice(&[1.01_f32, 0.0, 0.0, 0.0])], cast_slice_mut(&mut found))
        .unwrap();
    assert!(are_near(&[1.0, 1.0, 1.01], &found), "{found:?}");
}

#[test]
fn wgsl_comes_after_the_directives() {
    let parse = |parts: [&str; 2]| naga::front::wgsl::parse_str(&parts.concat()).is_ok();
    assert!(parse(["enable f16;", chevalley::pga3::WGSL]));
    assert!(!parse([chevalley::pga3::WGSL, "enable f16;"]));
}

#[test]
fn fields_have_the_names_and_the_order_of_rust() {
    let module = wgsl(chevalley::pga3::WGSL);
    let motor = module.types.iter().find(|(_, it)| it.name.as_deref() == Some("Motor")).unwrap().1;
    let TypeInner::Struct { members, .. } = &motor.inner else { panic!() };
    let names: Vec<&str> = members.iter().filter_map(|it| it.name.as_deref()).collect();
    assert_eq!(names, chevalley::pga3::Motor::<f32>::BLADES);
}

#[test]
fn uniform_buffers_take_motors_as_they_are_and_points_with_padding() {
    let is_valid = |element: &str| {
        let source = format!(
            "{} struct Padded {{ @align(16) point: Point }}
            @group(0) @binding(0) var<uniform> all: array<{element}, 4>;",
            chevalley::pga3::WGSL
        );
        let module = naga::front::wgsl::parse_str(&source).unwrap();
        Validator::new(ValidationFlags::all(), Capabilities::empty()).validate(&module).is_ok()
    };
    assert_eq!(
        ["Motor", "Vector", "Padded", "Point", "Bivector"].map(is_valid),
        [true, true, true, false, false]
    );
}

#[test]
fn every_word_that_naga_reserves_is_known() {
    for word in naga::keywords::wgsl::RESERVED {
        assert!(reserved::in_wgsl(word), "{word}");
    }
    assert!(
        reserved::in_glsl("input")
            && !reserved::in_wgsl("input")
            && !reserved::in_glsl("texture_size")
    );
    assert!(algebras::awkward::GLSL.contains("float main_(NULL float_, EmitVertex_ ga_root_)"));
}

/// The name of a type, and those of its fields after their dots.
fn shape(module: &Module, of: Handle<Type>) -> (&str, Vec<String>) {
    match &module.types[of] {
        Type { name: Some(name), inner: TypeInner::Struct { members, .. } } => {
            (name, members.iter().map(|it| format!(".{}", it.name.as_ref().unwrap())).collect())
        }
        _ => ("f32", vec![String::new()]),
    }
}

/// The structs of `source`, and the functions that `calls` reach. All the others would be compiled for nothing.
fn needed(source: &str, calls: &str) -> String {
    let (structs, functions) = source.split_once("\nfn ").unwrap();
    let mut kept = String::new();
    for function in functions.rsplit("\nfn ") {
        let call = &function[..=function.find('(').unwrap()];
        if call.starts_with("ga_") || calls.contains(call) || kept.contains(call) {
            kept = format!("\nfn {function}{kept}");
        }
    }
    format!("{structs}{kept}")
}

fn size(value: &[f32]) -> f32 {
    value.iter().map(|it| it.abs()).sum()
}

fn are_near(expected: &[f32], found: &[f32]) -> bool {
    expected.iter().zip(found).all(|(a, b)| (a - b).abs() <= 1E-4 * (1.0 + size(expected)))
}

/// Each workgroup calls each function once.
fn compare(gpu: &Gpu, table: &Table, module: &Module, functions: &[&naga::Function]) {
    let (mut calls, mut reads, mut writes) = (String::new(), 0, 0);
    for function in functions {
        let arguments = function.arguments.iter().map(|argument| {
            let (name, fields) = shape(module, argument.ty);
            reads += fields.len();
            let fields: Vec<String> =
                (reads - fields.len()..reads).map(|k| format!("given[i + {k}]")).collect();
            format!("{name}({})", fields.join(","))
        });
        let arguments = arguments.collect::<Vec<String>>().join(",");
        write!(calls, "{{ let value = {}({arguments});", function.name.as_ref().unwrap()).unwrap();
        for field in shape(module, function.result.as_ref().unwrap().ty).1 {
            write!(calls, "found[j + {writes}] = value{field};").unwrap();
            writes += 1;
        }
        calls += "}\n";
    }
    let source = format!(
        "{}
        @group(0) @binding(0) var<storage> given: array<f32>;
        @group(0) @binding(1) var<storage, read_write> found: array<f32>;
        @compute @workgroup_size(1) fn entry(@builtin(workgroup_id) id: vec3u) {{
            let i = id.x * {reads}; let j = id.x * {writes}; {calls}
        }}",
        needed(table.wgsl, &calls),
    );

    let mut random = Source { rng: fastrand::Rng::with_seed(3), scale: 1.0 };
    let (mut inputs, mut expected) = (Vec::new(), Vec::new());
    for function in functions.iter().cycle().take(SAMPLES * functions.len()) {
        let name = function.name.as_ref().unwrap();
        let case = table.cases.get(&cpu::key(name)).unwrap_or_else(|| panic!("no Rust for {name}"));
        let at = inputs.len();
        let mut nudged = Source { rng: random.rng.clone(), scale: 1.0 + 3.0 * f32::EPSILON };
        let result = case(&mut random, &mut inputs);
        // What is nearly singular magnifies the differences in rounding, on the CPU alone too.
        let is_stable = are_near(&result, &case(&mut nudged, &mut Vec::new()));
        expected.push((format!("{name}({:?})", &inputs[at..]), result, is_stable));
    }
    assert_eq!(inputs.len(), SAMPLES * reads);
    let mut found = vec![f32::NAN; SAMPLES * writes];
    gpu.run(&source, SAMPLES as u32, &[cast_slice(&inputs)], cast_slice_mut(&mut found)).unwrap();

    let (mut found, mut compared) = (&found[..], vec![0; functions.len()]);
    for (index, (call, expected, is_stable)) in expected.into_iter().enumerate() {
        let found = found.split_off(..expected.len()).unwrap();
        if is_stable && size(&expected) < 300.0 {
            assert!(
                are_near(&expected, found),
                "{}: {call} gives {found:?}, not {expected:?}",
                table.name
            );
            compared[index % functions.len()] += 1;
        }
    }
    for (function, count) in functions.iter().zip(compared) {
        assert!(count >= SAMPLES / 4, "{}: {:?} is mostly singular", table.name, function.name);
    }
}

#[test]
fn every_function_agrees_with_the_cpu() {
    let (gpus, mut count) = ([(); 2].map(|()| Gpu::open().unwrap()), 0);
    for table in algebras::all() {
        let module = wgsl(table.wgsl);
        let functions = module.functions.iter().map(|(_, function)| function);
        let named: Vec<_> =
            functions.filter(|it| !it.name.as_ref().unwrap().starts_with("ga_")).collect();
        std::thread::scope(|scope| {
            for (turn, gpu) in gpus.iter().enumerate() {
                let chunks = named.chunks(FUNCTIONS_AT_ONCE).skip(turn).step_by(gpus.len());
                scope.spawn(|| chunks.for_each(|it| compare(gpu, &table, &module, it)));
            }
        });
        println!("{}: {} functions in {} KiB", table.name, named.len(), table.wgsl.len() / 1024);
        count += named.len();
    }
    assert!(count > 1500, "{count}");
}
