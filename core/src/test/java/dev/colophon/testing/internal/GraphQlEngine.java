package dev.colophon.testing.internal;

import com.fasterxml.jackson.databind.JsonNode;
import dev.colophon.internal.JsonInput;
import dev.colophon.internal.JsonOutput;
import dev.colophon.internal.Values;
import dev.colophon.testing.CmsStandIn;
import graphql.ExecutionInput;
import graphql.GraphQL;
import graphql.GraphQLContext;
import graphql.language.InterfaceTypeDefinition;
import graphql.language.UnionTypeDefinition;
import graphql.schema.Coercing;
import graphql.schema.GraphQLScalarType;
import graphql.schema.idl.RuntimeWiring;
import graphql.schema.idl.ScalarInfo;
import graphql.schema.idl.SchemaGenerator;
import graphql.schema.idl.SchemaParser;
import graphql.schema.idl.TypeDefinitionRegistry;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;

/** A real GraphQL server's checks and execution, for a stand-in. Add graphql-java to use it. */
public final class GraphQlEngine {
  private GraphQlEngine() {}

  /**
   * Returns what answers requests under a schema.
   *
   * @param root gives the values of the query's own fields, as maps and lists, for its variables
   */
  public static Function<CmsStandIn.Asked, String> answering(
      String schema, Function<JsonNode, Map<String, ?>> root) {
    TypeDefinitionRegistry types = new SchemaParser().parse(schema);
    RuntimeWiring.Builder wiring = RuntimeWiring.newRuntimeWiring();
    types.scalars().keySet().stream()
        .filter(name -> !ScalarInfo.isGraphqlSpecifiedScalar(name))
        .forEach(
            name ->
                wiring.scalar(
                    GraphQLScalarType.newScalar().name(name).coercing(new AnyValue()).build()));
    Stream.concat(
            types.getTypes(InterfaceTypeDefinition.class).stream().map(type -> type.getName()),
            types.getTypes(UnionTypeDefinition.class).stream().map(type -> type.getName()))
        .forEach(
            name ->
                wiring.type(
                    name,
                    type ->
                        type.typeResolver(
                            value ->
                                value
                                    .getSchema()
                                    .getObjectType(
                                        value
                                            .<Map<String, String>>getObject()
                                            .get("__typename")))));
    GraphQL engine =
        GraphQL.newGraphQL(new SchemaGenerator().makeExecutableSchema(types, wiring.build()))
            .build();
    return asked -> {
      JsonNode variables = JsonInput.readOne(asked.body()).path("variables");
      Map<String, Object> values = new HashMap<>();
      variables.forEachEntry((name, value) -> values.put(name, Values.of(value)));
      ExecutionInput input =
          ExecutionInput.newExecutionInput(JsonInput.readOne(asked.body()).path("query").asText())
              .variables(values)
              .root(root.apply(variables))
              .locale(Locale.ENGLISH)
              .build();
      return JsonOutput.PLAIN.write(engine.execute(input).toSpecification());
    };
  }

  private static final class AnyValue implements Coercing<Object, Object> {
    @Override
    public Object serialize(Object value, GraphQLContext context, Locale locale) {
      return value;
    }

    @Override
    public Object parseValue(Object value, GraphQLContext context, Locale locale) {
      return value;
    }
  }
}
