using Microsoft.AspNetCore.Mvc;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.OpenApi;

namespace CastAcceptance.Tool;

/// <summary>The JSON API, its WebSockets, and the OpenAPI document that is made from its routes.</summary>
internal static class ControlApi
{
    public static void AddServices(IServiceCollection services) =>
        services
            .ConfigureHttpJsonOptions(json => ApiJson.Configure(json.SerializerOptions))
            .Configure<RouteHandlerOptions>(routes => routes.ThrowOnBadRequest = true)
            .AddOpenApi(openApi =>
                openApi
                    .AddDocumentTransformer((document, _, _) => DescribeAsync(document))
                    .AddSchemaTransformer((schema, context, _) => DescribeAsync(schema, context.JsonTypeInfo.Type))
            );

    public static void Map(IEndpointRouteBuilder app)
    {
        app.MapOpenApi("/openapi.json").AllowAnonymous();
        var networks = app.MapGroup("/api/networks")
            .WithMetadata(new ProducesDefaultResponseTypeAttribute(typeof(Problem)));
        NetworkRoutes.Map(networks.MapGroup("").WithTags("Networks"));
        DeviceRoutes.Map(networks.MapGroup("/{network}/devices").WithTags("Devices"));
        FaultRoutes.Map(networks.MapGroup("/{network}/faults").WithTags("Faults"));

        var sockets = app.MapGroup("/sockets/{network}").ExcludeFromDescription();
        sockets.MapGet("/page", (HttpContext context, Networks all, string network) =>
            PageSocket.ServeAsync(context, all[network])
        );
        sockets.MapGet("/tv", (HttpContext context, Networks all, string network) =>
            TvFeed.ServeAsync(context, all[network])
        );
    }

    /// <summary>Gives a route its operation id and its summary in the OpenAPI document.</summary>
    public static void Named(this RouteHandlerBuilder route, string id, string summary) =>
        route.WithName(id).WithSummary(summary);

    private static Task DescribeAsync(OpenApiDocument document)
    {
        document.Info = new()
        {
            Title = "FakeCast control API",
            Version = "1",
            Description =
                $"The network that the server starts with is \"{Networks.DefaultId}\". "
                + $"A device is known by its name or its id. "
                + "A failure is a problem document whose \"detail\" names the cause. "
                + "Off loopback, send the printed token.",
        };
        var bearer = new OpenApiSecurityScheme { Type = SecuritySchemeType.Http, Scheme = "bearer" };
        document.AddComponent<IOpenApiSecurityScheme>("token", bearer);
        document.Security =
        [
            [],
            new() { [new("token", document)] = [] },
        ];
        return Task.CompletedTask;
    }

    // The generator cannot see through our converters.
    private static Task DescribeAsync(OpenApiSchema schema, Type declared)
    {
        var type = Nullable.GetUnderlyingType(declared) ?? declared;
        if (type.IsEnum)
        {
            schema.Type = JsonSchemaType.String;
            schema.Enum = [.. EnumNames.Of(type)];
        }
        else if (type == typeof(TimeSpan))
        {
            schema.Type = type == declared ? JsonSchemaType.Number : JsonSchemaType.Number | JsonSchemaType.Null;
            schema.Description = "In seconds.";
        }

        return Task.CompletedTask;
    }
}
