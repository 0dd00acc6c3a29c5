//! The name of each link's module.

const RESERVED: &str = "_ Self __robot abstract as async await become box break chevalley_robot const continue crate do dyn else enum extern false \
    final fn for gen if impl in let loop macro match mod move mut override priv pub ref return self static struct super trait true \
    try type typeof unsafe unsized use virtual where while yield";

/// A link keeps its name if that is an identifier. Otherwise an underscore takes the place of each other character, and goes
/// before a first digit. More are added at the end until the name is free.
pub fn identifiers(names: &[&str]) -> Vec<String> {
    let is_reserved =
        |name: &str| name.is_empty() || RESERVED.split_whitespace().any(|it| it == name);
    let mut identifiers: Vec<String> = Vec::new();
    for &name in names {
        let mut own: String =
            name.chars().map(|it| if it.is_ascii_alphanumeric() { it } else { '_' }).collect();
        if own.starts_with(|it: char| it.is_ascii_digit()) {
            own.insert(0, '_');
        }
        while is_reserved(&own)
            || identifiers.contains(&own)
            || own != name && names.contains(&own.as_str())
        {
            own.push('_');
        }
        identifiers.push(own);
    }
    identifiers
}

#[cfg(test)]
mod tests {
    #[test]
    fn every_name_becomes_an_identifier_of_its_own() {
        let names = ["left-arm", "left_arm", "left arm", "3dof", "type", "", "/", "pied_é", "Hand"];
        let expected = [
            "left_arm_",
            "left_arm",
            "left_arm__",
            "_3dof",
            "type_",
            "__",
            "___",
            "pied__",
            "Hand",
        ];
        assert_eq!(super::identifiers(&names), expected);
    }
}
