namespace SbmlTools.Formats.LayoutRender.Rules;

/// <summary>The validation rules of SBML Render, under libSBML's numbers.</summary>
internal static class RenderSchema
{
    public const int RequiredFlag = 1320101;

    private static readonly AttributeRule Id = new("id", ValueKind.Id, 1310302);
    private static readonly AttributeRule[] Named = [Id, new("name")];
    private static readonly AttributeRule[] Stroked =
    [
        .. Named,
        new("transform"),
        new("stroke"),
        new("stroke-width", ValueKind.Number, 1322605),
        new("stroke-dasharray"),
    ];
    private static readonly AttributeRule[] Filled =
    [
        .. Stroked,
        new("fill"),
        Word("fill-rule", 1322705, "nonzero", "evenodd", "inherit"),
    ];

    public static ChildRule List(bool isGlobal, ElementRule boundingBox)
    {
        var group = Group();
        var stop = new ChildRule(
            "stop",
            Element(1321000, [.. Named, new("stop-color", IsRequired: true), Measure("offset", 1321005)])
        );
        AttributeRule[] gradient =
        [
            Id with
            {
                IsRequired = true,
            },
            new("name"),
            Word("spreadMethod", 1320906, "pad", "reflect", "repeat"),
        ];
        var style = new ElementRule(
            1322801,
            1322803,
            1322804,
            [
                .. Named,
                new("roleList"),
                new("typeList"),
                .. isGlobal ? Array.Empty<AttributeRule>() : [new("idList")],
            ]
        );
        var number = isGlobal ? 1320700 : 1321500;
        var information = new ElementRule(
            number + 1,
            1322903,
            number + 3,
            [
                Id with
                {
                    IsRequired = true,
                },
                new("name"),
                new("programName"),
                new("programVersion"),
                new("backgroundColor"),
                Reference("referenceRenderInformation", 1322908, "renderInformation"),
            ]
        ).With(
            Items(
                "listOfColorDefinitions",
                new ChildRule(
                    "colorDefinition",
                    Element(
                        1320500,
                        [Id with { IsRequired = true }, new("name"), new("value", IsRequired: true)]
                    )
                )
            ),
            Items(
                "listOfGradientDefinitions",
                new(
                    "linearGradient",
                    Element(
                            1321400,
                            [.. gradient, .. Measures(1321404, 0, "x1", "y1", "z1", "x2", "y2", "z2")],
                            1320904
                        )
                        .With(stop)
                ),
                new(
                    "radialGradient",
                    Element(
                            1321800,
                            [.. gradient, .. Measures(1321804, 0, "cx", "cy", "cz", "r", "fx", "fy", "fz")],
                            1320904
                        )
                        .With(stop)
                )
            ),
            Items(
                "listOfLineEndings",
                new ChildRule(
                    "lineEnding",
                    new ElementRule(
                        1321301,
                        1321303,
                        1321304,
                        [
                            Id with
                            {
                                IsRequired = true,
                            },
                            .. Filled.Skip(1),
                            new("enableRotationalMapping", ValueKind.Flag, 1321305),
                        ]
                    ).With(new("boundingBox", boundingBox), new("g", group))
                )
            ),
            Items("listOfStyles", new ChildRule("style", style.With(new ChildRule("g", group))))
        );

        var list = isGlobal ? 1320400 : 1320300;
        return new(
            isGlobal ? "listOfGlobalRenderInformation" : "listOfRenderInformation",
            new ElementRule(
                list + 4,
                list + 5,
                list + 1,
                new("versionMajor", ValueKind.Count, list + 6),
                new("versionMinor", ValueKind.Count, list + 7)
            )
            {
                IsList = true,
            }.With(new ChildRule("renderInformation", information))
        );
    }

    private static ElementRule Group()
    {
        var group = Element(
            1321100,
            [
                .. Filled,
                Reference("startHead", 1321105, "lineEnding"),
                Reference("endHead", 1321106, "lineEnding"),
                .. Font(1321108, 1321112),
            ],
            1321104
        );
        var points = Items(
            "listOfElements",
            new ChildRule(
                "element",
                new(0, 0, 0)
                {
                    Kinds = new()
                    {
                        ["RenderPoint"] = Element(1322200, Measures(1322204, 2, "x", "y", "z")),
                        ["RenderCubicBezier"] = Element(
                            1322000,
                            [
                                .. Measures(1322204, 2, "x", "y", "z"),
                                .. Measures(
                                    1322004,
                                    4,
                                    "basePoint1_x",
                                    "basePoint1_y",
                                    "basePoint2_x",
                                    "basePoint2_y",
                                    "basePoint1_z",
                                    "basePoint2_z"
                                ),
                            ]
                        ),
                    },
                }
            )
        );
        return group.With(
            new("g", group),
            new(
                "ellipse",
                Element(
                    1320600,
                    [
                        .. Filled,
                        .. Measures(1320604, 3, "cx", "cy", "rx"),
                        new("ratio", ValueKind.Number, 1320607),
                        .. Measures(1320608, 0, "cz", "ry"),
                    ]
                )
            ),
            new(
                "rectangle",
                Element(
                    1321900,
                    [
                        .. Filled,
                        .. Measures(1321904, 4, "x", "y", "width", "height"),
                        new("ratio", ValueKind.Number, 1321908),
                        .. Measures(1321909, 0, "z", "rx", "ry"),
                    ]
                )
            ),
            new(
                "image",
                Element(
                    1321200,
                    [
                        .. Named,
                        new("transform"),
                        new("href", IsRequired: true),
                        .. Measures(1321205, 4, "x", "y", "width", "height"),
                        .. Measures(1321210, 0, "z"),
                    ]
                )
            ),
            new(
                "text",
                Element(
                    1322300,
                    [
                        .. Stroked,
                        .. Measures(1322304, 2, "x", "y"),
                        .. Measures(1322311, 0, "z"),
                        .. Font(1322307, 1322312),
                    ]
                )
            ),
            new("polygon", new ElementRule(1321701, 1322703, 1321703, Filled).With(points)),
            new(
                "curve",
                new ElementRule(
                    1322101,
                    1322103,
                    1322104,
                    [
                        .. Stroked,
                        Reference("startHead", 1322105, "lineEnding"),
                        Reference("endHead", 1322106, "lineEnding"),
                    ]
                ).With(points)
            )
        );
    }

    /// <summary>An element whose rules are numbered from a base. With a rule for its children, they may repeat.</summary>
    private static ElementRule Element(int number, AttributeRule[] attributes, int? childCode = null) =>
        new(number + 1, number + 3, childCode ?? number + 2, attributes) { IsList = childCode is not null };

    private static ChildRule Items(string name, params ChildRule[] items) =>
        new(name, new ElementRule(1322903, 1322903, 1322910) { IsList = true }.With(items));

    private static AttributeRule Measure(string name, int code, bool isRequired = true) =>
        new(name, ValueKind.Measure, code, isRequired);

    /// <summary>Coordinates with consecutive rules, of which the first few are required.</summary>
    private static AttributeRule[] Measures(int firstCode, int required, params string[] names) =>
        [.. names.Select((name, i) => Measure(name, firstCode + i, i < required))];

    private static AttributeRule Word(string name, int code, params string[] words) =>
        new(name, ValueKind.Word, code) { Words = words };

    private static AttributeRule Reference(string name, int code, string element) =>
        new(name, ValueKind.Text, code) { Target = (code, [element]) };

    private static AttributeRule[] Font(int firstCode, int sizeCode) =>
        [
            new("font-family"),
            Word("font-weight", firstCode, "normal", "bold"),
            Word("font-style", firstCode + 1, "normal", "italic"),
            Word("text-anchor", firstCode + 2, "start", "middle", "end"),
            Word("vtext-anchor", firstCode + 3, "top", "middle", "bottom", "baseline"),
            Measure("font-size", sizeCode, false),
        ];
}
