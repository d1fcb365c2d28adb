//! `into_owned`.

use super::each;
use crate::model::ast::{Ast, Type};

pub fn generate(ast: &Ast<'_>) -> String {
    let detach = |name: &str, body: &str| {
        format!(
            "impl Detach for {name}<'_> {{
                type Owned = {name}<'static>;

                fn detach(self) -> Self::Owned {{ {body} }}
            }}\n\n"
        )
    };
    let field = |name: &str| format!("{name}: self.{name}.detach(),");
    let structs = each(&ast.structs, |node| {
        let name = node.name;
        let fields = each(&node.fields, |it| match it.ty {
            Type::Word(_) | Type::Primitive(_) | Type::Source | Type::Span => {
                format!("{0}: self.{0},", it.name)
            }
            _ => field(&it.name),
        });
        if node.slots.is_empty() {
            return detach(name, &format!("{name} {{ {fields} span: self.span }}"));
        }
        let slots = each(&node.slots, |slot| field(&slot.name));
        detach(name, &format!("{name} {{ {fields} span: self.span, {} }}", field("syntax")))
            + &detach(&format!("{name}Syntax"), &format!("{name}Syntax {{ {slots} }}"))
    });
    let enums = each(&ast.enums, |node| {
        let arms = each(&node.variants, |(variant, _)| {
            format!("Self::{variant}(node) => {}::{variant}(node.detach()),", node.name)
        });
        detach(node.name, &format!("match self {{ {arms} }}"))
    });
    let public = each(ast.rules(), |rule| {
        format!(
            "impl {0}<'_> {{
                /// Copies every borrowed string, so that the node can outlive its source.
                pub fn into_owned(self) -> {0}<'static> {{ self.detach() }}
            }}\n\n",
            rule.ast_name(),
        )
    });
    format!("use crate::ast::detach::Detach;\nuse crate::ast::*;\n\n{public}{structs}{enums}")
}
