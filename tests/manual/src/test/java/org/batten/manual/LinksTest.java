package org.batten.manual;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.commonmark.ext.heading.anchor.IdGenerator;
import org.commonmark.node.Heading;
import org.commonmark.node.Image;
import org.commonmark.node.Link;
import org.commonmark.renderer.text.TextContentRenderer;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class LinksTest {
    @ParameterizedTest
    @MethodSource("org.batten.manual.Page#all")
    void linksAndImagesLeadSomewhere(Page page) {
        List<URI> broken = Stream.concat(
                        page.find(Link.class).stream().map(Link::getDestination),
                        page.find(Image.class).stream().map(Image::getDestination))
                .map(URI::create)
                .filter(link -> !link.isAbsolute() && !exists(page, link))
                .toList();
        assertEquals(List.of(), broken, "broken links in " + page);
    }

    private static boolean exists(Page page, URI link) {
        Path file = link.getPath().isEmpty() ? page.file() : page.file().resolveSibling(link.getPath());
        return Files.exists(file)
                && (link.getFragment() == null || anchors(file).contains(link.getFragment()));
    }

    private static List<String> anchors(Path file) {
        IdGenerator ids = IdGenerator.builder().build();
        TextContentRenderer text = TextContentRenderer.builder().build();
        return new Page(file)
                .find(Heading.class).stream()
                        .map(heading -> ids.generateId(text.render(heading).strip()))
                        .toList();
    }
}
