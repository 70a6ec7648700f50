package dev.hookweave.internal.tools.cli;

import dev.hookweave.internal.tools.attach.AgentLoader;
import dev.hookweave.internal.tools.attach.AttachException;
import dev.hookweave.internal.tools.attach.OwnJar;
import dev.hookweave.internal.tools.attach.TargetProcess;
import dev.hookweave.internal.tools.session.Session;
import java.io.File;
import java.io.IOException;
import java.net.StandardProtocolFamily;
import java.net.UnixDomainSocketAddress;
import java.nio.channels.ServerSocketChannel;
import java.nio.channels.SocketChannel;
import java.nio.file.Files;
import java.nio.file.Path;

/**
 * Makes the connection to a target. It is a Unix domain socket in a new directory that only this user can enter, and
 * both are deleted as soon as the target has connected.
 */
final class Connector {
    private Connector() {}

    static SocketChannel connect(long pid, TargetProcess target) throws AttachException, IOException {
        Path jar = OwnJar.find();
        if (!Files.isReadable(target.locate(jar))) {
            throw new AttachException("Process " + pid + " has a file system of its own and cannot see " + jar
                    + ". Put the jar where both can see it, or run the command inside its container.");
        }
        // The JVM's own attach socket is in /tmp too, and a socket's path must be short.
        Path temporary = Path.of(File.separatorChar == '/' ? "/tmp" : System.getProperty("java.io.tmpdir"));
        Path directory = Files.createTempDirectory(target.locate(temporary), "hookweave");
        Path socket = directory.resolve("socket");
        directory.toFile().deleteOnExit(); // For a Ctrl-C that comes before the connection.
        socket.toFile().deleteOnExit();
        try (ServerSocketChannel server = ServerSocketChannel.open(StandardProtocolFamily.UNIX)) {
            server.bind(UnixDomainSocketAddress.of(socket));
            Path seenByTarget = temporary.resolve(directory.getFileName()).resolve(socket.getFileName());
            AgentLoader.load(pid, jar, Session.OPTION + seenByTarget);
            // The agent connects before its entry point returns, so there is nothing to wait for.
            server.configureBlocking(false);
            SocketChannel channel = server.accept();
            if (channel == null) {
                throw new AttachException(
                        "The agent did not start in process " + pid + ". Its standard error says why.");
            }
            return channel;
        } finally {
            Files.deleteIfExists(socket);
            Files.delete(directory);
        }
    }
}
