namespace SbmlTools.Formats.LayoutRender.Rules;

/// <summary>
/// The validation rules of SBML Layout, under libSBML's numbers. A rule must be declared before those that
/// hold it.
/// </summary>
internal static class LayoutSchema
{
    public const int DuplicateId = 6010301;
    public const int IdSyntax = 6010302;
    public const int TypeMissing = 6010401;
    public const int TypeUnknown = 6010402;
    public const int TwoLists = 6020201;
    public const int DepthWithoutZ = 6021305;

    private const int EmptyListInLayout = 6020304;

    public static readonly RequiredFlagCodes RequiredFlag = new(
        Missing: 6020101,
        NotBoolean: 6020102,
        IsTrue: 6020103
    );

    public static readonly string[] Glyphs =
    [
        "graphicalObject",
        "compartmentGlyph",
        "speciesGlyph",
        "reactionGlyph",
        "generalGlyph",
        "textGlyph",
        "speciesReferenceGlyph",
        "referenceGlyph",
    ];

    private static readonly string[] Roles =
    [
        "substrate",
        "product",
        "sidesubstrate",
        "sideproduct",
        "modifier",
        "activator",
        "inhibitor",
        "undefined",
    ];

    private static readonly AttributeRule Id = new("id", ValueKind.Id, IdSyntax);

    private static readonly ElementRule Point = new(
        coreCode: 6021202,
        attributeCode: 6021203,
        childCode: 6021201
    )
    {
        Attributes =
        [
            Id,
            Number("x", 6021204).Required(),
            Number("y", 6021204).Required(),
            Number("z", 6021204),
        ],
    };

    private static readonly ElementRule Dimensions = new(
        coreCode: 6021702,
        attributeCode: 6021703,
        childCode: 6021701
    )
    {
        Attributes =
        [
            Id,
            Number("width", 6021704).Required(),
            Number("height", 6021704).Required(),
            Number("depth", 6021704),
        ],
    };

    private static readonly ElementRule BoundingBox = new(
        coreCode: 6021302,
        attributeCode: 6021304,
        childCode: 6021303
    )
    {
        Attributes = [Id],
        Children = [Required("position", Point), Required("dimensions", Dimensions)],
    };

    private static readonly ChildRule Curve = CurveRule();

    private static readonly ChildRule GraphicalObject = Glyph("graphicalObject", baseCode: 6020400);

    private static readonly ChildRule CompartmentGlyph = Glyph(
        "compartmentGlyph",
        baseCode: 6020500,
        Reference("compartment", 6020507, "compartment"),
        Number("order", 6020510)
    );

    private static readonly ChildRule SpeciesGlyph = Glyph(
        "speciesGlyph",
        baseCode: 6020600,
        Reference("species", 6020607, "species", "qualitativeSpecies")
    );

    private static readonly ChildRule TextGlyph = Glyph(
        "textGlyph",
        baseCode: 6020900,
        Reference("originOfText", 6020907),
        Reference("graphicalObject", 6020910, Glyphs),
        new AttributeRule("text")
    );

    private static readonly ChildRule SpeciesReferenceGlyph = GlyphWithCurve(
        "speciesReferenceGlyph",
        baseCode: 6021000,
        Reference("speciesReference", 6021007),
        Reference("speciesGlyph", 6021010, "speciesGlyph").Required(),
        new AttributeRule("role", ValueKind.Word, 6021012) { Words = Roles }
    );

    private static readonly ChildRule ReferenceGlyph = GlyphWithCurve(
        "referenceGlyph",
        baseCode: 6021100,
        Reference("reference", 6021107),
        Reference("glyph", 6021110, Glyphs).Required(),
        new AttributeRule("role")
    );

    private static readonly ChildRule ReactionGlyph = ReactionGlyphRule();
    private static readonly ChildRule GeneralGlyph = GeneralGlyphRule();

    /// <summary>The rule for a model's <c>listOfLayouts</c>.</summary>
    public static ElementRule Root { get; } =
        List(
            attributeCode: 6020204,
            childCode: 6020203,
            emptyCode: 6020202,
            new ChildRule("layout", LayoutRule()),
            RenderSchema.GlobalList(BoundingBox)
        );

    private static ChildRule CurveRule()
    {
        var line = new ElementRule(coreCode: 6021502, attributeCode: 6021504, childCode: 6021503)
        {
            Children = [Required("start", Point), Required("end", Point)],
        };
        var bezier = new ElementRule(coreCode: 6021602, attributeCode: 6021604, childCode: 6021603)
        {
            Children = [.. line.Children, Required("basePoint1", Point), Required("basePoint2", Point)],
        };
        var segment = new ChildRule(
            "curveSegment",
            ElementRule.OneOf(("LineSegment", line), ("CubicBezier", bezier))
        );
        var segments = List(attributeCode: 6021405, childCode: 6021406, emptyCode: 6021407, segment);
        var curve = new ElementRule(coreCode: 6021402, attributeCode: 6021404, childCode: 6021403)
        {
            Children = [Required("listOfCurveSegments", segments)],
        };
        return new ChildRule("curve", curve);
    }

    private static ChildRule ReactionGlyphRule()
    {
        var glyph = GlyphWithCurve(
            "reactionGlyph",
            baseCode: 6020700,
            Reference("reaction", 6020707, "reaction")
        );
        var links = List(
            attributeCode: 6020711,
            childCode: 6020710,
            emptyCode: 6020712,
            SpeciesReferenceGlyph
        );
        glyph.Rule.Children.Add(Required("listOfSpeciesReferenceGlyphs", links));
        return glyph;
    }

    private static ChildRule GeneralGlyphRule()
    {
        var glyph = GlyphWithCurve("generalGlyph", baseCode: 6020800, Reference("reference", 6020807));
        var links = List(attributeCode: 6020811, childCode: 6020810, emptyCode: null, ReferenceGlyph);
        ChildRule[] anyGlyph =
        [
            GraphicalObject,
            CompartmentGlyph,
            SpeciesGlyph,
            TextGlyph,
            SpeciesReferenceGlyph,
            ReferenceGlyph,
            ReactionGlyph,
            glyph,
        ];
        var parts = List(attributeCode: 6020813, childCode: 6020812, emptyCode: null, anyGlyph);
        glyph.Rule.Children.Add(new ChildRule("listOfReferenceGlyphs", links));
        glyph.Rule.Children.Add(new ChildRule("listOfSubGlyphs", parts));
        return glyph;
    }

    private static ElementRule LayoutRule()
    {
        ChildRule[] anyButLinks =
        [
            GraphicalObject,
            GeneralGlyph,
            CompartmentGlyph,
            SpeciesGlyph,
            TextGlyph,
            ReactionGlyph,
        ];
        return new ElementRule(coreCode: 6020302, attributeCode: 6020305, childCode: 6020303)
        {
            Attributes = [Id.Required(), new AttributeRule("name")],
            Children =
            [
                new ChildRule("dimensions", Dimensions, IsRequired: true, Code: 6020315),
                GlyphList("listOfCompartmentGlyphs", firstCode: 6020307, CompartmentGlyph),
                GlyphList("listOfSpeciesGlyphs", firstCode: 6020309, SpeciesGlyph),
                GlyphList("listOfReactionGlyphs", firstCode: 6020311, ReactionGlyph),
                GlyphList("listOfTextGlyphs", firstCode: 6020316, TextGlyph),
                GlyphList("listOfAdditionalGraphicalObjects", firstCode: 6020313, anyButLinks),
                RenderSchema.LocalList(BoundingBox),
            ],
        };
    }

    private static AttributeRule Number(string name, int code) => new(name, ValueKind.Number, code);

    /// <summary>The rule on what a reference leads to follows the rule on how it is spelled.</summary>
    private static AttributeRule Reference(string name, int code, params string[] elements) =>
        new(name, ValueKind.IdReference, code) { Target = new ReferenceTarget(code + 1, elements) };

    private static ChildRule Required(string name, ElementRule rule) => new(name, rule, IsRequired: true);

    private static ElementRule List(
        int attributeCode,
        int childCode,
        int? emptyCode,
        params ChildRule[] items
    ) =>
        new(coreCode: attributeCode, attributeCode, childCode)
        {
            IsList = true,
            EmptyCode = emptyCode,
            Children = [.. items],
        };

    /// <summary>A list of a layout. The rule on its children follows the rule on its attributes.</summary>
    private static ChildRule GlyphList(string name, int firstCode, params ChildRule[] items) =>
        new(name, List(attributeCode: firstCode, childCode: firstCode + 1, EmptyListInLayout, items));

    /// <summary>
    /// The rules of every kind of glyph are numbered alike, from a base of their own. The graphical object,
    /// which adds no attributes, is the exception.
    /// </summary>
    private static ChildRule Glyph(string name, int baseCode, params AttributeRule[] own)
    {
        var isGraphicalObject = own.Length == 0;
        var childCode = baseCode + (isGraphicalObject ? 7 : 3);
        var metaIdReference = new AttributeRule("metaidRef", ValueKind.MetaIdReference, baseCode + 5)
        {
            Target = new ReferenceTarget(baseCode + 6, Elements: []),
        };
        var rule = new ElementRule(coreCode: baseCode + 2, attributeCode: baseCode + 4, childCode)
        {
            Attributes =
            [
                Id.Required(),
                new AttributeRule("name"),
                new AttributeRule("objectRole"),
                metaIdReference,
                .. own,
            ],
            Children = [Required("boundingBox", BoundingBox)],
            ConflictCode = isGraphicalObject ? null : baseCode + 9,
        };
        return new ChildRule(name, rule);
    }

    private static ChildRule GlyphWithCurve(string name, int baseCode, params AttributeRule[] own)
    {
        var glyph = Glyph(name, baseCode, own);
        glyph.Rule.Children.Add(Curve);
        return glyph;
    }
}
