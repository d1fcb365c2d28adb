//! `==` and `Hash`, which ignore spans and syntax.

use super::each;
use crate::model::ast::Ast;

pub fn generate(ast: &Ast<'_>) -> String {
    let impls = each(&ast.structs, |node| {
        let fields = node.fields.iter().filter(|field| field.is_semantic());
        let mut keys: Vec<&str> = fields.map(|field| field.name.as_str()).collect();
        if node.rule.has("keyed") {
            keys = vec!["key()"];
        }
        let equal: Vec<_> = keys.iter().map(|key| format!("self.{key} == other.{key}")).collect();
        let hash = each(&keys, |key| format!("self.{key}.hash(state);"));
        let (other, state, equal) = match keys[..] {
            [] => ("_", "_", "true".to_owned()),
            _ => ("other", "state", equal.join(" && ")),
        };
        format!(
            "impl PartialEq for {0}<'_> {{ fn eq(&self, {other}: &Self) -> bool {{ {equal} }} }}

            impl Eq for {0}<'_> {{}}

            impl Hash for {0}<'_> {{ fn hash<H: Hasher>(&self, {state}: &mut H) {{ {hash} }} }}\n\n",
            node.name,
        )
    });
    format!("use std::hash::{{Hash, Hasher}};\n\nuse crate::ast::*;\n\n{impls}")
}
