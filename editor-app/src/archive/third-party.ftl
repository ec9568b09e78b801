Understory comes with these libraries, unchanged, in lib/.

<#list dependencyMap as entry>
<#assign library = entry.getKey()>
${library.artifactId}-${library.version} (${library.groupId})
    ${entry.getValue()?join(", or ")}<#if library.url??>
    ${library.url}</#if>
</#list>

Some of them hold the work of others:

Assimp, in lwjgl-assimp: BSD 3-Clause
GLFW, in lwjgl-glfw: zlib/libpng
KTX-Software and Basis Universal, in lwjgl-ktx: Apache License 2.0
meshoptimizer, in lwjgl-meshoptimizer: MIT
OpenAL Soft, in lwjgl-openal: GNU LGPL 2 or later. It is a library of its own, which can be replaced.
stb, in lwjgl-stb: MIT
TinyEXR, in lwjgl-tinyexr: BSD 3-Clause
Zstandard, in lwjgl-zstd: BSD 3-Clause
The font Inter, in flatlaf-fonts-inter: SIL Open Font License 1.1
The font JetBrains Mono, in flatlaf-fonts-jetbrains-mono: SIL Open Font License 1.1
Material Design Icons, in ikonli-materialdesign2-pack: Apache License 2.0
