namespace SbmlTools.Formats.LayoutRender.Rules;

/// <summary>The validation rules of SBML Render, under libSBML's numbers.</summary>
internal static class RenderSchema
{
    // The two kinds of element in a polygon or a curve, by their xsi:type.
    public const string PointType = "RenderPoint";
    public const string BezierType = "RenderCubicBezier";

    private const int InformationAttributes = 1322903;
    private const int GradientChildren = 1320904;

    public static readonly RequiredFlagCodes RequiredFlag = new(
        Missing: 1320101,
        NotBoolean: 1320102,
        IsTrue: 1320103
    );

    private static readonly AttributeRule Id = new("id", ValueKind.Id, 1310302);
    private static readonly AttributeRule Name = Text("name");

    private static readonly AttributeRule[] Stroke =
    [
        Text("transform"),
        Text("stroke"),
        Number("stroke-width", 1322605),
        Text("stroke-dasharray"),
    ];

    private static readonly AttributeRule[] Fill =
    [
        Text("fill"),
        Word("fill-rule", 1322705, "nonzero", "evenodd", "inherit"),
    ];

    private static readonly AttributeRule[] Stroked = [Id, Name, .. Stroke];
    private static readonly AttributeRule[] Filled = [.. Stroked, .. Fill];

    public static ChildRule GlobalList(ElementRule boundingBox)
    {
        var information = Information(
            baseCode: 1320700,
            boundingBox,
            selectors: [Text("roleList"), Text("typeList")]
        );
        return InformationList("listOfGlobalRenderInformation", baseCode: 1320400, information);
    }

    /// <summary>Only a local style may name glyphs by their ids.</summary>
    public static ChildRule LocalList(ElementRule boundingBox)
    {
        var information = Information(
            baseCode: 1321500,
            boundingBox,
            selectors: [Text("roleList"), Text("typeList"), Text("idList")]
        );
        return InformationList("listOfRenderInformation", baseCode: 1320300, information);
    }

    private static ChildRule InformationList(string name, int baseCode, ElementRule information)
    {
        var list = new ElementRule(
            coreCode: baseCode + 4,
            attributeCode: baseCode + 5,
            childCode: baseCode + 1
        )
        {
            Attributes =
            [
                new AttributeRule("versionMajor", ValueKind.Count, baseCode + 6),
                new AttributeRule("versionMinor", ValueKind.Count, baseCode + 7),
            ],
            IsList = true,
            Children = [new ChildRule("renderInformation", information)],
        };
        return new ChildRule(name, list);
    }

    private static ElementRule Information(int baseCode, ElementRule boundingBox, AttributeRule[] selectors)
    {
        var group = Group();
        var color = Element(baseCode: 1320500, [Id.Required(), Name, Text("value").Required()]);
        var linear = Gradient(baseCode: 1321400, Optional(1321404, "x1", "y1", "z1", "x2", "y2", "z2"));
        var radial = Gradient(baseCode: 1321800, Optional(1321804, "cx", "cy", "cz", "r", "fx", "fy", "fz"));
        return new ElementRule(coreCode: baseCode + 1, InformationAttributes, childCode: baseCode + 3)
        {
            Attributes =
            [
                Id.Required(),
                Name,
                Text("programName"),
                Text("programVersion"),
                Text("backgroundColor"),
                Reference("referenceRenderInformation", 1322908, "renderInformation"),
            ],
            Children =
            [
                List("listOfColorDefinitions", new ChildRule("colorDefinition", color)),
                List(
                    "listOfGradientDefinitions",
                    new ChildRule("linearGradient", linear),
                    new ChildRule("radialGradient", radial)
                ),
                List("listOfLineEndings", new ChildRule("lineEnding", LineEnding(boundingBox, group))),
                List("listOfStyles", new ChildRule("style", Style(selectors, group))),
            ],
        };
    }

    private static ElementRule Gradient(int baseCode, AttributeRule[] coordinates)
    {
        var stop = Element(
            baseCode: 1321000,
            [Id, Name, Text("stop-color").Required(), Measure("offset", 1321005).Required()]
        );
        var spread = Word("spreadMethod", 1320906, "pad", "reflect", "repeat");
        return new ElementRule(coreCode: baseCode + 1, attributeCode: baseCode + 3, GradientChildren)
        {
            Attributes = [Id.Required(), Name, spread, .. coordinates],
            IsList = true,
            Children = [new ChildRule("stop", stop)],
        };
    }

    private static ElementRule LineEnding(ElementRule boundingBox, ElementRule group)
    {
        var rotation = new AttributeRule("enableRotationalMapping", ValueKind.Flag, 1321305);
        return new ElementRule(coreCode: 1321301, attributeCode: 1321303, childCode: 1321304)
        {
            Attributes = [Id.Required(), Name, .. Stroke, .. Fill, rotation],
            Children = [new ChildRule("boundingBox", boundingBox), new ChildRule("g", group)],
        };
    }

    private static ElementRule Style(AttributeRule[] selectors, ElementRule group) =>
        new(coreCode: 1322801, attributeCode: 1322803, childCode: 1322804)
        {
            Attributes = [Id, Name, .. selectors],
            Children = [new ChildRule("g", group)],
        };

    private static ElementRule Group()
    {
        var group = new ElementRule(coreCode: 1321101, attributeCode: 1321103, childCode: 1321104)
        {
            Attributes =
            [
                .. Filled,
                .. Heads(firstCode: 1321105),
                .. Font(firstCode: 1321108, sizeCode: 1321112),
            ],
            IsList = true,
        };
        group.Children.AddRange([
            new ChildRule("g", group),
            new ChildRule("ellipse", Ellipse()),
            new ChildRule("rectangle", Rectangle()),
            new ChildRule("image", Image()),
            new ChildRule("text", TextShape()),
            new ChildRule("polygon", Polygon()),
            new ChildRule("curve", Curve()),
        ]);
        return group;
    }

    private static ElementRule Ellipse() =>
        Element(
            baseCode: 1320600,
            [
                .. Filled,
                .. Required(1320604, "cx", "cy", "rx"),
                Number("ratio", 1320607),
                .. Optional(1320608, "cz", "ry"),
            ]
        );

    private static ElementRule Rectangle() =>
        Element(
            baseCode: 1321900,
            [
                .. Filled,
                .. Required(1321904, "x", "y", "width", "height"),
                Number("ratio", 1321908),
                .. Optional(1321909, "z", "rx", "ry"),
            ]
        );

    private static ElementRule Image() =>
        Element(
            baseCode: 1321200,
            [
                Id,
                Name,
                Text("transform"),
                Text("href").Required(),
                .. Required(1321205, "x", "y", "width", "height"),
                Measure("z", 1321210),
            ]
        );

    private static ElementRule TextShape() =>
        Element(
            baseCode: 1322300,
            [
                .. Stroked,
                .. Required(1322304, "x", "y"),
                Measure("z", 1322311),
                .. Font(firstCode: 1322307, sizeCode: 1322312),
            ]
        );

    private static ElementRule Polygon() =>
        new(coreCode: 1321701, attributeCode: 1322703, childCode: 1321703)
        {
            Attributes = Filled,
            Children = [Points()],
        };

    private static ElementRule Curve() =>
        new(coreCode: 1322101, attributeCode: 1322103, childCode: 1322104)
        {
            Attributes = [.. Stroked, .. Heads(firstCode: 1322105)],
            Children = [Points()],
        };

    private static ChildRule Points()
    {
        AttributeRule[] position = [.. Required(1322204, "x", "y"), Measure("z", 1322206)];
        AttributeRule[] basePoints =
        [
            .. Required(1322004, "basePoint1_x", "basePoint1_y", "basePoint2_x", "basePoint2_y"),
            .. Optional(1322008, "basePoint1_z", "basePoint2_z"),
        ];
        var point = Element(baseCode: 1322200, position);
        var bezier = Element(baseCode: 1322000, [.. position, .. basePoints]);
        var either = ElementRule.OneOf((PointType, point), (BezierType, bezier));
        return List("listOfElements", new ChildRule("element", either));
    }

    /// <summary>An element with no children, whose rules are numbered from a base.</summary>
    private static ElementRule Element(int baseCode, AttributeRule[] attributes) =>
        new(coreCode: baseCode + 1, attributeCode: baseCode + 3, childCode: baseCode + 2)
        {
            Attributes = attributes,
        };

    private static ChildRule List(string name, params ChildRule[] items)
    {
        var list = new ElementRule(InformationAttributes, InformationAttributes, childCode: 1322910)
        {
            IsList = true,
            Children = [.. items],
        };
        return new ChildRule(name, list);
    }

    private static AttributeRule Text(string name) => new(name);

    private static AttributeRule Number(string name, int code) => new(name, ValueKind.Number, code);

    private static AttributeRule Measure(string name, int code) => new(name, ValueKind.Measure, code);

    /// <summary>Coordinates whose rules have consecutive numbers.</summary>
    private static AttributeRule[] Optional(int firstCode, params string[] names) =>
        [.. names.Select((name, i) => Measure(name, firstCode + i))];

    private static AttributeRule[] Required(int firstCode, params string[] names) =>
        [.. Optional(firstCode, names).Select(rule => rule.Required())];

    private static AttributeRule Word(string name, int code, params string[] words) =>
        new(name, ValueKind.Word, code) { Words = words };

    private static AttributeRule Reference(string name, int code, string element) =>
        new(name, ValueKind.Text, code) { Target = new ReferenceTarget(code, [element]) };

    private static AttributeRule[] Heads(int firstCode) =>
        [Reference("startHead", firstCode, "lineEnding"), Reference("endHead", firstCode + 1, "lineEnding")];

    private static AttributeRule[] Font(int firstCode, int sizeCode) =>
        [
            Text("font-family"),
            Word("font-weight", firstCode, "normal", "bold"),
            Word("font-style", firstCode + 1, "normal", "italic"),
            Word("text-anchor", firstCode + 2, "start", "middle", "end"),
            Word("vtext-anchor", firstCode + 3, "top", "middle", "bottom", "baseline"),
            Measure("font-size", sizeCode),
        ];
}
