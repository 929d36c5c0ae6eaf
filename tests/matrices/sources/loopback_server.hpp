#pragma once

#include <netinet/in.h>
#include <sys/socket.h>
#include <unistd.h>

#include <atomic>
#include <map>
#include <stdexcept>
#include <string>
#include <thread>

namespace saddlebench::testing {

/// Answers requests on a free port of 127.0.0.1 with prepared bytes, by path.
class LoopbackServer {
  public:
    explicit LoopbackServer(std::map<std::string, std::string> replies) : replies_(std::move(replies)) {
        sockaddr_in address{.sin_family = AF_INET, .sin_addr = {htonl(INADDR_LOOPBACK)}};
        socklen_t length = sizeof address;
        auto* generic = reinterpret_cast<sockaddr*>(&address);
        if (::bind(socket_, generic, length) != 0 || ::listen(socket_, 4) != 0 ||
            ::getsockname(socket_, generic, &length) != 0) {
            throw std::runtime_error("cannot listen on the loopback interface");
        }
        address_ = "http://127.0.0.1:" + std::to_string(ntohs(address.sin_port));
        thread_ = std::thread([this] { serve(); });
    }

    ~LoopbackServer() {
        ::shutdown(socket_, SHUT_RDWR);
        thread_.join();
        ::close(socket_);
    }

    [[nodiscard]] const std::string& address() const { return address_; }
    [[nodiscard]] int requests() const { return requests_; }

    static std::string ok(const std::string& body) { return reply("200 OK", body); }
    static std::string redirect(const std::string& to) { return reply("302 Found\r\nLocation: " + to, ""); }

  private:
    static std::string reply(const std::string& status, const std::string& body) {
        return "HTTP/1.1 " + status +
               "\r\nConnection: close\r\nContent-Length: " + std::to_string(body.size()) + "\r\n\r\n" + body;
    }

    void serve() {
        for (int client = 0; (client = ::accept(socket_, nullptr, nullptr)) >= 0; ::close(client)) {
            std::string request;
            for (char c = 0; !request.ends_with("\r\n\r\n") && ::recv(client, &c, 1, 0) == 1;) request += c;
            ++requests_;
            const std::size_t path = request.find(' ') + 1;
            const auto found = replies_.find(request.substr(path, request.find(' ', path) - path));
            const std::string bytes = found == replies_.end() ? reply("404 Not Found", "") : found->second;
            ::send(client, bytes.data(), bytes.size(), MSG_NOSIGNAL);
        }
    }

    std::map<std::string, std::string> replies_;
    int socket_ = ::socket(AF_INET, SOCK_STREAM, 0);
    std::string address_;
    std::atomic<int> requests_ = 0;
    std::thread thread_;
};

}  // namespace saddlebench::testing
