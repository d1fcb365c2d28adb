/* Tries each misuse of the C API, and then counts the nodes of the file that it is given.
 * It is both C99 and C++. */
#include "check.h"

static size_t counts[256];

static void count(GraphQLNode node) {
  size_t children;
  counts[node.kind]++;
  OK(graphql_node_child_count(node, &children));
  for (size_t index = 0; index < children; index++) {
    GraphQLNode child;
    OK(graphql_node_child_at(node, index, &child));
    count(child);
  }
}

static void reading(void) {
  GraphQLDocument *document = parse("mutation { a(b: 5000000000, c: \"\") }", NULL);
  GraphQLNode operation, set, field, argument, value;
  GraphQLDefinitionKind kind;
  GraphQLOperationType type;
  GraphQLByteSpan span;
  GraphQLString string;
  int32_t small;
  int64_t big;
  OK(graphql_document_definition_kind(document, 0, &kind));
  OK(graphql_document_definition_span(document, 0, &span));
  OK(graphql_document_definition_at(document, 0, &operation));
  OK(graphql_operation_definition_operation_type(operation, &type));
  CHECK(kind == GRAPHQL_DEFINITION_OPERATION && type == GRAPHQL_OPERATION_TYPE_MUTATION && span.end == 36);
  GIVES(ABSENT, graphql_operation_definition_name(operation, &value));
  OK(graphql_operation_definition_selection_set(operation, &set));
  OK(graphql_selection_set_selection_at(set, 0, &field));
  OK(graphql_field_argument_at(field, 0, &argument));
  OK(graphql_argument_value(argument, &value));
  OK(graphql_int_value_value(value, &small));
  OK(graphql_int_value_as_i64(value, &big));
  CHECK(small == INT32_MAX && big == 5000000000);
  OK(graphql_field_argument_at(field, 1, &argument));
  OK(graphql_argument_value(argument, &value));
  OK(graphql_string_value_value(value, &string));
  CHECK(is(string, ""));
  graphql_document_free(document);
}

static void editing(void) {
  GraphQLConfig *config = graphql_config_new();
  GraphQLDocument *broken = parse("\"\xC3\xA9\" query {a", NULL), *mended = NULL;
  GraphQLByteSpan end = {13, 13};
  GraphQLDiagnostic diagnostic;
  GraphQLLabel label;
  GraphQLSourcePosition position;
  GraphQLBuffer buffer;
  uint32_t offset;
  bool has_errors;
  OK(graphql_document_diagnostic_at(broken, 0, &diagnostic));
  OK(graphql_document_diagnostic_label_at(broken, 0, 0, &label));
  OK(graphql_document_position(broken, label.span.start, GRAPHQL_COLUMN_UTF16, &position));
  OK(graphql_document_offset(broken, position, GRAPHQL_COLUMN_UTF16, &offset));
  CHECK(is(diagnostic.code, "unclosed-bracket") && diagnostic.is_error && position.column == 10 && offset == 11);
  GIVES(SYNTAX_ERROR, graphql_document_format(broken, NULL, &buffer));

  OK(graphql_document_reparse(broken, end, "}", 1, &mended));
  graphql_document_free(broken);
  OK(graphql_document_has_errors(mended, &has_errors));
  OK(graphql_config_set(config, GRAPHQL_OPTION_USE_TABS, 1));
  OK(graphql_document_format(mended, config, &buffer));
  CHECK(!has_errors && strcmp(buffer.data, "\"\xC3\xA9\"\nquery {\n\ta\n}\n") == 0);
  graphql_buffer_free(&buffer);
  OK(graphql_document_json(mended, true, &buffer));
  CHECK(strstr(buffer.data, "\"loc\":{\"start\":0,\"end\":13}}") && strlen(buffer.data) == buffer.length);
  graphql_buffer_free(&buffer);
  graphql_buffer_free(&buffer);
  graphql_document_free(mended);
  graphql_config_free(config);
}

static void misuse(void) {
  GraphQLConfig *config = graphql_config_new();
  GraphQLDocument *document, *other = NULL;
  GraphQLByteSpan past = {0, 99}, backwards = {2, 1}, split = {2, 2}, start = {0, 0};
  GraphQLNode node, zeroed = {NULL, 0};
  GraphQLSourcePosition position = {7, 0};
  GraphQLDiagnostic diagnostic;
  GraphQLWalk *walk;
  GraphQLStep step;
  uint32_t offset;
  size_t number;
  OK(graphql_config_set(config, GRAPHQL_OPTION_MAX_SOURCE_SIZE, 13));
  document = parse("\"\xC3\xA9\" scalar A", config);
  OK(graphql_document_definition_at(document, 0, &node));

  GIVES(NULL_POINTER, graphql_parse(NULL, 1, NULL, &other));
  GIVES(NULL_POINTER, graphql_parse("a", 1, NULL, NULL));
  GIVES(NULL_POINTER, graphql_document_definition_count(NULL, &number));
  GIVES(NULL_POINTER, graphql_config_set(NULL, GRAPHQL_OPTION_EDITION, 2021));
  GIVES(NULL_POINTER, graphql_field_name(zeroed, &node));
  GIVES(NULL_POINTER, graphql_node_child_count(zeroed, &number));
  GIVES(NULL_POINTER, graphql_walk_next(NULL, &step));
  GIVES(OUT_OF_RANGE, graphql_document_definition_at(document, 1, &node));
  GIVES(OUT_OF_RANGE, graphql_scalar_type_definition_directive_at(node, SIZE_MAX, &node));
  GIVES(OUT_OF_RANGE, graphql_node_child_at(node, 2, &node));
  GIVES(OUT_OF_RANGE, graphql_document_diagnostic_at(document, 0, &diagnostic));
  GIVES(OUT_OF_RANGE, graphql_document_offset(document, position, GRAPHQL_COLUMN_UTF8, &offset));
  GIVES(OUT_OF_RANGE, graphql_document_position(document, 99, GRAPHQL_COLUMN_CHAR, &position));
  GIVES(OUT_OF_RANGE, graphql_document_reparse(document, past, NULL, 0, &other));
  GIVES(OUT_OF_RANGE, graphql_document_reparse(document, backwards, NULL, 0, &other));
  GIVES(WRONG_KIND, graphql_field_name(node, &node));
  GIVES(INVALID_UTF8, graphql_parse("\xFF", 1, NULL, &other));
  GIVES(INVALID_UTF8, graphql_document_reparse(document, split, NULL, 0, &other));
  GIVES(INVALID_ARGUMENT, graphql_config_set(config, 999, 0));
  GIVES(INVALID_ARGUMENT, graphql_config_set(config, GRAPHQL_OPTION_EDITION, 1999));
  GIVES(INVALID_ARGUMENT, graphql_document_position(document, 0, 9, &position));
  GIVES(TOO_LARGE, graphql_document_reparse(document, start, " ", 1, &other));
  CHECK(other == NULL);

  OK(graphql_document_walk(document, &walk));
  GIVES(WRONG_KIND, graphql_walk_skip_children(walk));
  OK(graphql_walk_next(walk, &step));
  OK(graphql_walk_skip_children(walk));
  OK(graphql_walk_next(walk, &step));
  CHECK(step.step == GRAPHQL_STEP_KIND_LEAVE && step.kind == GRAPHQL_SYNTAX_DOCUMENT);
  GIVES(ABSENT, graphql_walk_next(walk, &step));
  graphql_walk_free(walk);
  graphql_document_free(document);
  graphql_config_free(config);
  graphql_document_free(NULL);
  graphql_config_free(NULL);
  graphql_walk_free(NULL);
  graphql_buffer_free(NULL);
}

int main(int argc, char **argv) {
  static char text[1 << 23];
  FILE *file = argc == 2 ? fopen(argv[1], "rb") : NULL;
  size_t length, definitions, total = 0, cst_nodes = 0, offset = 0;
  GraphQLDocument *document;
  GraphQLWalk *walk;
  GraphQLStep step;
  reading();
  editing();
  misuse();

  CHECK(file);
  length = fread(text, 1, sizeof text, file);
  fclose(file);
  OK(graphql_parse(text, length, NULL, &document));
  OK(graphql_document_definition_count(document, &definitions));
  for (size_t index = 0; index < definitions; index++) {
    GraphQLNode definition;
    OK(graphql_document_definition_at(document, index, &definition));
    count(definition);
  }
  OK(graphql_document_walk(document, &walk));
  while (graphql_walk_next(walk, &step) == GRAPHQL_STATUS_OK) {
    cst_nodes += step.step == GRAPHQL_STEP_KIND_ENTER;
    CHECK(memcmp(text + offset, step.text.data, step.text.length) == 0);
    offset += step.text.length;
  }
  CHECK(offset == length);
  graphql_walk_free(walk);
  graphql_document_free(document);

  for (size_t kind = 0; kind < 256; kind++) total += counts[kind];
  printf("%zu %zu %zu %zu %zu %zu\n", total, definitions, counts[GRAPHQL_NODE_NAME],
         counts[GRAPHQL_NODE_FIELD_DEFINITION], counts[GRAPHQL_NODE_STRING_VALUE], cst_nodes);
  return 0;
}
