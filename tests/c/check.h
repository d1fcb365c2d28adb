/* What the tests of the C API share. */
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "graphql_cst.h"

#define CHECK(condition) \
  ((condition) ? (void)0 : (fprintf(stderr, "line %d: %s\n", __LINE__, #condition), exit(1)))
#define GIVES(status, call) CHECK((call) == GRAPHQL_STATUS_##status)
#define OK(call) GIVES(OK, call)

static bool is(GraphQLString string, const char *expected) {
  return string.length == strlen(expected) && memcmp(string.data, expected, string.length) == 0;
}

static GraphQLDocument *parse(const char *text, const GraphQLConfig *config) {
  GraphQLDocument *document = NULL;
  OK(graphql_parse(text, strlen(text), config, &document));
  return document;
}
