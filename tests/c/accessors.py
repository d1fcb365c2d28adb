"""Calls every generated accessor on every node of a document, through ctypes.

usage: accessors.py DIST_FOLDER FILE
"""

import ctypes as c
import re
import sys
from pathlib import Path

OK, ABSENT, OUT_OF_RANGE, WRONG_KIND = 0, 1, 3, 4
dist, source = Path(sys.argv[1]), Path(sys.argv[2]).read_bytes()
header = (dist / "include/graphql_cst.h").read_text()
library = c.CDLL(str(dist / "lib/libgraphql_cst.so"))


class Node(c.Structure):
    _fields_ = [("address", c.c_void_p), ("kind", c.c_uint32)]


def call(name, result_type, *arguments):
    result = result_type()
    return getattr(library, name)(*arguments, c.byref(result)), result


def nodes(prefix, subject):
    count = call(f"{prefix}_count", c.c_size_t, subject)[1].value
    assert call(f"{prefix}_at", Node, subject, c.c_size_t(count))[0] == OUT_OF_RANGE
    return [call(f"{prefix}_at", Node, subject, c.c_size_t(index))[1] for index in range(count)]


kinds = dict(re.findall(r"#define (GRAPHQL_NODE_\w+) (\d+)", header))
pattern = r"// Of a `(\w+)`.*?GraphQLStatus (\w+)\(GraphQLNode node,\s+(size_t index,\s+)?(\w+) \*out"
accessors = [(int(kinds[kind]), name, ty) for kind, name, _, ty in re.findall(pattern, header, re.S)]
unused = {name for _, name, _ in accessors}
assert len(unused) > 150


def check(node):
    """The typed accessors of a node must give exactly the children that the generic ones give."""
    typed = []
    for kind, name, ty in accessors:
        index = [c.c_size_t(0)] if name.endswith("_at") else []
        status, result = call(name, Node, node, *index)  # No result is larger than a node.
        assert (status == WRONG_KIND) == (kind != node.kind), name
        if status == OK:
            unused.discard(name)
            if ty == "GraphQLNode":
                typed += nodes(name.removesuffix("_at"), node) if index else [result]
    children = nodes("graphql_node_child", node)
    assert [(it.address, it.kind) for it in typed] == [(it.address, it.kind) for it in children]
    for child in children:
        check(child)


library.graphql_config_new.restype = c.c_void_p
config = c.c_void_p(library.graphql_config_new())
for option in (2, 3):  # Fragment arguments and templates.
    assert library.graphql_config_set(config, option, 1) == OK
document = call("graphql_parse", c.c_void_p, source, c.c_size_t(len(source)), config)[1]
for definition in nodes("graphql_document_definition", document):
    check(definition)
assert not unused, f"never answered: {sorted(unused)}"
print(f"{len(accessors)} accessors answer")
